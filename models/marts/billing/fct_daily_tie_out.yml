models:
  - name: fct_daily_tie_out
    description: >-
      One row per account, day and line of the newest month-to-date or weekly bill that has the day. Its status is
      `checked`, `restated`, `summed` or `not_checked`.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, date, line_item]}
    columns:
      - name: customer_id
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: billed, description: '{{ doc("msrs_billed") }}'}
      - {name: computed, description: '{{ doc("msrs_computed") }}'}
      - {name: difference, description: '{{ doc("msrs_difference") }}'}
      - name: status
        description: '{{ doc("msrs_status") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [checked, restated, summed, not_checked]}
      - {name: is_variance, description: '{{ doc("msrs_is_variance") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
