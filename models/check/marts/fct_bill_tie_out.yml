models:
  - name: fct_bill_tie_out
    description: >-
      One row per account, month and line item that is billed, or that we compute for a billed month. Its
      status is `checked`, `partial`, `restated`, `summed` or `not_checked`.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, month, line_item]}
    columns:
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - {name: billed, data_type: "decimal(22,2)", description: '{{ doc("msrs_billed") }}'}
      - {name: computed, data_type: "decimal(22,2)", description: '{{ doc("msrs_computed") }}'}
      - {name: difference, data_type: "decimal(22,2)", description: '{{ doc("msrs_difference") }}'}
      - name: status
        data_type: string
        description: '{{ doc("msrs_status") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [checked, partial, restated, summed, not_checked]}
      - {name: is_variance, data_type: boolean, description: '{{ doc("msrs_is_variance") }}'}
      - {name: note, data_type: string, description: '{{ doc("msrs_note") }}'}
      - {name: billed_name, data_type: string, description: '{{ doc("msrs_billed_name") }}'}
      - {name: adjustments, data_type: "decimal(22,2)", description: '{{ doc("msrs_adjustments") }}'}
      - {name: billed_not_checked, data_type: "decimal(22,2)", description: '{{ doc("msrs_billed_not_checked") }}'}
      - {name: checked_difference, data_type: "decimal(22,2)", description: '{{ doc("msrs_checked_difference") }}'}
      - {name: first_date, data_type: date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, data_type: date, description: '{{ doc("msrs_last_date") }}'}
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: lacking_report, data_type: string, description: '{{ doc("msrs_lacking_report") }}'}
      - {name: billed_summed, data_type: "decimal(22,2)", description: '{{ doc("msrs_billed_summed") }}'}
      - {name: outcome, data_type: string, description: '{{ doc("msrs_outcome") }}'}
      - {name: remaining_difference, data_type: "decimal(22,2)", description: '{{ doc("msrs_remaining_difference") }}'}
      - {name: unchecked, data_type: "decimal(22,2)", description: '{{ doc("msrs_unchecked") }}'}
