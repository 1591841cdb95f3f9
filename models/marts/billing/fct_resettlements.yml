models:
  - name: fct_resettlements
    description: >-
      One row per old label, new label, account, month and line item whose amount differs between the two labels. Only
      the months that both labels cover are compared.
    data_tests:
      - unique_key:
          arguments: {columns: [old_label, new_label, customer_id, month, line_item]}
    columns:
      - name: old_label
        description: '{{ doc("msrs_old_label") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'fct_label_months')", field: label}
      - name: new_label
        description: '{{ doc("msrs_new_label") }}'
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
      - {name: old_amount, description: '{{ doc("msrs_old_amount") }}'}
      - {name: new_amount, description: '{{ doc("msrs_new_amount") }}'}
      - {name: difference, description: '{{ doc("msrs_difference") }}'}
