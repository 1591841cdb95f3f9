models:
  - name: fct_billing_line_items
    description: >-
      One row per account, operating month and line item: what the bill should show.
    config:
      contract: {enforced: true}
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, month, line_item]}
    columns:
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: month, data_type: "date", description: '{{ doc("msrs_month") }}'}
      - name: line_item
        data_type: integer
        description: '{{ doc("msrs_line_item") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_line_items')", field: line_item}
      - {name: amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_amount") }}'}

unit_tests:
  - name: a_line_item_is_rounded_once_a_month
    model: fct_billing_line_items
    description: Three days of $0.004 make a cent, which rounding each day would lose.
    given:
      - input: ref('pjm_msrs', 'fct_daily_line_items')
        rows:
          - {customer_id: 1, operating_date: '2023-03-01', line_item: 2366, amount: '0.004'}
          - {customer_id: 1, operating_date: '2023-03-02', line_item: 2366, amount: '0.004'}
          - {customer_id: 1, operating_date: '2023-03-31', line_item: 2366, amount: '0.004'}
          - {customer_id: 1, operating_date: '2023-04-01', line_item: 2366, amount: '0.005'}
    expect:
      rows:
        - {month: '2023-03-01', amount: '0.01'}
        - {month: '2023-04-01', amount: '0.01'}
