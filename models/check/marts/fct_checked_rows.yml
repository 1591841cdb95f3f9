models:
  - name: fct_checked_rows
    description: >-
      One row per report row that is in the downloads, or that our inputs give for an account and day that the
      downloads cover. Its status is `checked`, `not_checked`, `missing_from_pjm` or `missing_from_ours`.
    data_tests:
      - unique_key:
          arguments: {columns: [layout, customer_id, period_id, item_id]}
    columns:
      - name: layout
        data_type: string
        description: '{{ doc("msrs_layout") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_report_columns')", field: layout}
      - {name: report, data_type: string, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, data_type: bigint, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, data_type: bigint, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: period, data_type: string, description: '{{ doc("msrs_period") }}'}
      - name: status
        data_type: string
        description: '{{ doc("msrs_status") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [checked, not_checked, missing_from_pjm, missing_from_ours]}
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
      - {name: customer_code, data_type: string, description: '{{ doc("msrs_customer_code") }}'}
      - {name: amount_column, data_type: string, description: '{{ doc("msrs_amount_column") }}'}
      - {name: largest_amount, data_type: "decimal(32,9)", description: '{{ doc("msrs_largest_amount") }}'}
      - {name: dollars_at_stake, data_type: "decimal(22,2)", description: '{{ doc("msrs_dollars_at_stake") }}'}
      - {name: version, data_type: string, description: '{{ doc("msrs_version") }}'}
      - {name: unpriced_mwh, data_type: "decimal(32,6)", description: '{{ doc("msrs_unpriced_mwh") }}'}
      - {name: billing_allowance, data_type: double, description: '{{ doc("msrs_billing_allowance") }}'}
