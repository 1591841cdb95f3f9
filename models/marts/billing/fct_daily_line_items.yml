models:
  - name: fct_daily_line_items
    description: >-
      One row per account, operating day and line item. Line 2366 is unrounded, and a month's negative
      congestion charge falls on its last day.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, operating_date, line_item]}
    columns:
      - name: customer_id
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - name: line_item
        description: '{{ doc("msrs_line_item") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_line_items')", field: line_item}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
