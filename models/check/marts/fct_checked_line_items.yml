models:
  - name: fct_checked_line_items
    description: >-
      One row per account, month and line item. It compares the sum of PJM's reports with our amount, over the days
      that the downloads cover.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, month, line_item]}
    columns:
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - name: line_item
        data_type: integer
        description: '{{ doc("msrs_line_item") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_line_items')", field: line_item}
      - {name: pjm_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_pjm_amount") }}'}
      - {name: our_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_our_amount") }}'}
      - {name: difference, data_type: "decimal(23,2)", description: '{{ doc("msrs_difference") }}'}
