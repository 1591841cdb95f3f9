models:
  - name: fct_resettlements
    description: >-
      One row per ordered pair of labels, account, month and line item whose amount moved, in the months that
      both labels cover.
    columns:
      - {name: old_label, description: '{{ doc("msrs_old_label") }}'}
      - {name: new_label, description: '{{ doc("msrs_new_label") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: old_amount, description: '{{ doc("msrs_old_amount") }}'}
      - {name: new_amount, description: '{{ doc("msrs_new_amount") }}'}
      - {name: difference, description: '{{ doc("msrs_difference") }}'}
