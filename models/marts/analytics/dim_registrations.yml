models:
  - name: dim_registrations
    description: >-
      One row per demand-response registration.
    columns:
      - name: registration_id
        description: '{{ doc("msrs_registration_id") }}'
        data_tests: [unique, not_null]
      - name: customer_id
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: edc_account_number, description: '{{ doc("msrs_edc_account_number") }}'}
      - {name: end_use_customer, description: '{{ doc("msrs_end_use_customer") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}
