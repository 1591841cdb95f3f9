models:
  - name: pjm_operating_reserve_charge_summary
    description: >-
      One row per account and operating day of the ORCh downloads that stand, as PJM printed it.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, date]}
    columns:
      - name: customer_id
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: total_pjm_da_opres_credit, description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'}
      - {name: da_load, description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, description: '{{ doc("msrs_da_opres_exports") }}'}
      - {name: total_pjm_da_load_plus_exports, description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: bal_opres_for_rel_charge, description: '{{ doc("msrs_bal_opres_for_rel_charge") }}'}
      - {name: bal_opres_for_dev_charge, description: '{{ doc("msrs_bal_opres_for_dev_charge") }}'}
      - {name: bal_opres_charge, description: '{{ doc("msrs_bal_opres_charge") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
