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
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: date, data_type: date, description: '{{ doc("msrs_date") }}'}
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - {name: billed, data_type: "decimal(22,2)", description: '{{ doc("msrs_billed") }}'}
      - {name: computed, data_type: "decimal(22,2)", description: '{{ doc("msrs_computed") }}'}
      - {name: difference, data_type: "decimal(22,2)", description: '{{ doc("msrs_difference") }}'}
      - name: status
        data_type: string
        description: '{{ doc("msrs_status") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [checked, restated, summed, not_checked]}
      - {name: is_variance, data_type: boolean, description: '{{ doc("msrs_is_variance") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: outcome, data_type: string, description: '{{ doc("msrs_outcome") }}'}
