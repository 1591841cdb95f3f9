models:
  - name: fct_bill_tie_out
    description: >-
      One row per account, month and line item that is billed, or that we compute for a billed month. Its
      status is `checked`, `partial`, `restated`, `summed` or `not_checked`.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, month, line_item]}
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: billed, description: '{{ doc("msrs_billed") }}'}
      - {name: computed, description: '{{ doc("msrs_computed") }}'}
      - {name: difference, description: '{{ doc("msrs_difference") }}'}
      - name: status
        description: '{{ doc("msrs_status") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [checked, partial, restated, summed, not_checked]}
      - {name: is_variance, description: '{{ doc("msrs_is_variance") }}'}
      - {name: note, description: '{{ doc("msrs_note") }}'}
      - {name: billed_name, description: '{{ doc("msrs_billed_name") }}'}
      - {name: adjustments, description: '{{ doc("msrs_adjustments") }}'}
      - {name: billed_not_checked, description: '{{ doc("msrs_billed_not_checked") }}'}
      - {name: checked_difference, description: '{{ doc("msrs_checked_difference") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
