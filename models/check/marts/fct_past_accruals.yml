models:
  - name: fct_past_accruals
    description: >-
      One row per account and line, for each month that has data and a statement. It has the accrual that would have been
      made without the month's last three days and its monthly amounts.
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
      - {name: billed, data_type: "decimal(22,2)", description: '{{ doc("msrs_original_billed") }}'}
      - name: difference
        data_type: "decimal(22,2)"
        description: The accrual's total less what was billed.
