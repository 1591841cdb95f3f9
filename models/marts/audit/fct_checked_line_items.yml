models:
  - name: fct_checked_line_items
    description: >-
      One row per account, month and line item: PJM's reports against our figures, over the days that the
      downloads cover.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, month, line_item]}
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - name: line_item
        description: '{{ doc("msrs_line_item") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_line_items')", field: line_item}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_amount") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_amount") }}'}
      - {name: difference, description: '{{ doc("msrs_difference") }}'}
