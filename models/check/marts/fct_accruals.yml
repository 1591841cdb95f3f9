models:
  - name: fct_accruals
    description: >-
      One row per account and line with dollars, for each month that has data and no statement yet.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, month, line_item]}
    columns:
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - {name: published_through, data_type: date, description: '{{ doc("msrs_published_through") }}'}
      - {name: published, data_type: "decimal(22,2)", description: '{{ doc("msrs_published") }}'}
      - {name: estimated, data_type: "decimal(22,2)", description: '{{ doc("msrs_estimated") }}'}
      - {name: total, data_type: "decimal(22,2)", description: '{{ doc("msrs_accrued_total") }}'}
      - {name: method, data_type: string, description: '{{ doc("msrs_method") }}'}
      - {name: days_left, data_type: integer, description: '{{ doc("msrs_days_left") }}'}
      - name: net_total
        data_type: "decimal(22,2)"
        description: The total as it will count in the bill's net total. A plus is owed to PJM.
      - {name: ledger_account, data_type: string, description: '{{ doc("msrs_ledger_account") }}'}
