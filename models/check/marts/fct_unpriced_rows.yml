models:
  - name: fct_unpriced_rows
    description: >-
      One row per hour, day or month in which our inputs have MWh and PJM's report has no row. Their dollars cannot be
      computed, because no input or download has the price or PJM's totals.
    data_tests:
      - unique_key:
          arguments: {columns: [report, customer_id, period_id, 'coalesce(item_id, 0)']}
    columns:
      - {name: report, data_type: string, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, data_type: string, description: '{{ doc("msrs_customer_code") }}'}
      - {name: period, data_type: string, description: '{{ doc("msrs_period") }}'}
      - {name: item_id, data_type: bigint, description: '{{ doc("msrs_item_id") }}'}
      - {name: unpriced_mwh, data_type: "decimal(32,6)", description: '{{ doc("msrs_unpriced_mwh") }}'}
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: period_id, data_type: bigint, description: '{{ doc("msrs_period_id") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("msrs_operating_date") }}'}
