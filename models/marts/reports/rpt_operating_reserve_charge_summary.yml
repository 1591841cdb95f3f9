models:
  - name: rpt_operating_reserve_charge_summary
    description: >-
      One row per account and operating day where the day is 12/01/2008 or later.
      PJM's Operating Reserve Charge Summary (ORCh).
    columns:
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
      - name: customer_code
        data_type: string
        description: '{{ doc("msrs_customer_code") }}'
      - name: date
        data_type: date
        description: '{{ doc("msrs_date") }}'
      - name: total_pjm_da_opres_credit
        data_type: decimal(22,2)
        description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'
      - name: da_load
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_load") }}'
      - name: da_opres_exports
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_opres_exports") }}'
      - name: total_pjm_da_load_plus_exports
        data_type: decimal(22,6)
        description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'
      - name: da_opres_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_da_opres_charge") }}'
      - name: bal_opres_for_rel_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_bal_opres_for_rel_charge") }}'
      - name: bal_opres_for_dev_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_bal_opres_for_dev_charge") }}'
      - name: bal_opres_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_bal_opres_charge") }}'
      - name: bal_opres_local_constraint_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'
      - name: version
        data_type: string
        description: '{{ doc("msrs_version") }}'
