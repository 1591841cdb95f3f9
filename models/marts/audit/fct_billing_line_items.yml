models:
  - name: fct_billing_line_items
    description: >-
      One row per account, operating month and line item: what the bill should show.
    config:
      contract: {enforced: true}
    columns:
      - {name: customer_id, data_type: "integer", description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, data_type: "date", description: '{{ doc("msrs_month") }}'}
      - {name: line_item, data_type: "integer", description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_amount") }}'}
