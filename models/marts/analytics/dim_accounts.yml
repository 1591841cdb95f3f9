models:
  - name: dim_accounts
    description: >-
      One row per customer account.
    columns:
      - name: customer_id
        description: '{{ doc("msrs_customer_id") }}'
        data_tests: [unique, not_null]
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: customer_name, description: '{{ doc("msrs_customer_name") }}'}
