models:
  - name: fct_label_line_items
    description: >-
      One row per kept label, account, month and line item: the history of the bill.
    columns:
      - {name: label, description: '{{ doc("msrs_label") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
