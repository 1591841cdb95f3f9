models:
  - name: pjm_operating_reserve_charge_summary
    description: >-
      One row per account and operating day of ORCh, as PJM printed it. Where several downloads cover a day, it holds
      the one with the highest Version, and then the one created last.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, date]}
    columns:
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: customer_code, data_type: string, description: '{{ doc("msrs_customer_code") }}'}
      - {name: date, data_type: date, description: '{{ doc("msrs_date") }}'}
      - {name: total_pjm_da_opres_credit, data_type: "decimal(22,2)", description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'}
      - {name: da_load, data_type: "decimal(22,3)", description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, data_type: "decimal(22,6)", description: '{{ doc("msrs_da_opres_exports") }}'}
      - {name: total_pjm_da_load_plus_exports, data_type: "decimal(22,6)", description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'}
      - {name: da_opres_charge, data_type: "decimal(22,2)", description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: bal_opres_for_rel_charge, data_type: "decimal(22,2)", description: '{{ doc("msrs_bal_opres_for_rel_charge") }}'}
      - {name: bal_opres_for_dev_charge, data_type: "decimal(22,2)", description: '{{ doc("msrs_bal_opres_for_dev_charge") }}'}
      - {name: bal_opres_charge, data_type: "decimal(22,2)", description: '{{ doc("msrs_bal_opres_charge") }}'}
      - {name: bal_opres_local_constraint_charge, data_type: "decimal(22,2)", description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}
      - {name: version, data_type: string, description: '{{ doc("msrs_version") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
      - {name: created_at, data_type: timestamp, description: '{{ doc("msrs_created_at") }}'}
