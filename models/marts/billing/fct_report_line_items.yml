models:
  - name: fct_report_line_items
    description: >-
      One row per report layout, account, operating month and line item: what that report adds to the bill.
    data_tests:
      - unique_key:
          arguments: {columns: [layout, customer_id, month, line_item]}
    columns:
      - name: layout
        description: '{{ doc("msrs_layout") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_report_columns')", field: layout}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - name: customer_id
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - name: line_item
        description: '{{ doc("msrs_line_item") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_line_items')", field: line_item}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
