models:
  - name: pjm_operating_reserve_charge_summary_legacy
    description: >-
      One row per account and operating day of the ORCh before 12/01/2008 downloads that stand, as PJM printed it.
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
      - {name: total_pjm_bal_opres_credit, description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'}
      - {name: generator_deviation, description: '{{ doc("msrs_generator_deviation") }}'}
      - {name: injection_deviation, description: '{{ doc("msrs_injection_deviation") }}'}
      - {name: withdrawal_deviation, description: '{{ doc("msrs_withdrawal_deviation") }}'}
      - {name: total_pjm_deviations, description: '{{ doc("msrs_total_pjm_deviations") }}'}
      - {name: bal_opres_charge, description: '{{ doc("msrs_bal_opres_charge") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
