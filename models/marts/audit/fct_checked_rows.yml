models:
  - name: fct_checked_rows
    description: >-
      One row per report row that the downloads have, or that we have within what they cover. Its status is
      `checked`, `not_checked`, `missing_from_pjm` or `missing_from_ours`.
    data_tests:
      - unique_key:
          arguments: {columns: [layout, customer_id, period_id, item_id]}
    columns:
      - name: layout
        description: '{{ doc("msrs_layout") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_report_columns')", field: layout}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - name: status
        description: '{{ doc("msrs_status") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [checked, not_checked, missing_from_pjm, missing_from_ours]}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: amount_column, description: '{{ doc("msrs_amount_column") }}'}
      - {name: largest_amount, description: '{{ doc("msrs_largest_amount") }}'}
      - {name: dollars_at_stake, description: '{{ doc("msrs_dollars_at_stake") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: unpriced_mwh, description: '{{ doc("msrs_unpriced_mwh") }}'}
      - {name: billing_allowance, description: '{{ doc("msrs_billing_allowance") }}'}
