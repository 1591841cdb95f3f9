models:
  - name: dim_accounts
    description: >-
      One row per customer account.
    columns:
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        data_tests: [unique, not_null]
      - {name: customer_code, data_type: string, description: '{{ doc("msrs_customer_code") }}'}
      - {name: customer_name, data_type: string, description: '{{ doc("msrs_customer_name") }}'}
