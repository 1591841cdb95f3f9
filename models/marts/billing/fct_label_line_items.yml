models:
  - name: fct_label_line_items
    description: >-
      One row per kept label, account, month and line item, with the amount that the label's build computed.
    data_tests:
      - unique_key:
          arguments: {columns: [label, customer_id, month, line_item]}
    columns:
      - name: label
        description: '{{ doc("msrs_label") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'fct_label_months')", field: label}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - name: line_item
        description: '{{ doc("msrs_line_item") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_line_items')", field: line_item}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
