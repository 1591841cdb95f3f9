# The one description of this report. docs/add-a-report.md explains the keys under meta.

models:
  - name: rpt_operating_reserve_charge_summary
    description: >-
      One row per account and operating day where the day is 12/01/2008 or later. PJM's Operating Reserve Charge
      Summary (ORCh).
    config:
      meta:
        abbreviation: ORCh
        title: Operating Reserve Charge Summary
        short_name: Operating Reserve Charge Summary
        position: 3
        fact: fct_opres_days
        period: date
        computed_in: int_opres_charges
        filter: the day is 12/01/2008 or later
        starts_on: &cutover '2008-12-01'
        line_items: &line_items
          - {line_item: 1370, name: Day-ahead Operating Reserve, direction: charge}
          - {line_item: 1375, name: Balancing Operating Reserve, direction: charge}
    data_tests:
      - has_its_precisions
      - unique_key:
          arguments: {columns: [customer_id, date]}
    columns:
      - &customer_id
        name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {csv_name: Customer ID, number: '4000.01', key: true}}
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - &customer_code
        name: customer_code
        data_type: varchar(6)
        description: '{{ doc("msrs_customer_code") }}'
        config: {meta: {csv_name: Customer Code, number: '4000.02'}}
      - &date
        name: date
        data_type: date
        description: '{{ doc("msrs_date") }}'
        config: {meta: {csv_name: Date, number: '4000.04', key: true}}
      - &total_pjm_da_opres_credit
        name: total_pjm_da_opres_credit
        data_type: decimal(22,2)
        description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'
        config:
          meta:
            csv_name: Total PJM DA Operating Reserve Credit ($)
            number: '1370.11'
            unit: dollars
            pjm_wide: true
            from: {input: opres_market}
      - &da_load
        name: da_load
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_load") }}'
        config:
          meta:
            csv_name: DA Load (MWh)
            number: '3000.37'
            unit: quantity
            from: {input: da_load}
            detail: da_load
      - &da_opres_exports
        name: da_opres_exports
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_opres_exports") }}'
        config:
          meta:
            csv_name: DA Operating Reserve Exports (MWh)
            number: '1370.12'
            unit: quantity
            from: {input: da_load}
            detail: da_load
      - &total_pjm_da_load_plus_exports
        name: total_pjm_da_load_plus_exports
        data_type: decimal(22,6)
        description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'
        config:
          meta:
            csv_name: Total PJM DA Load Plus Exports (MWh)
            number: '1370.13'
            unit: quantity
            pjm_wide: true
            total_of: [da_load, da_opres_exports]
            from: {input: opres_market}
      - &da_opres_charge
        name: da_opres_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_da_opres_charge") }}'
        config:
          meta:
            csv_name: DA Operating Reserve Charge ($)
            number: '1370.01'
            unit: dollars
            formulas:
              - formula: 1370.11 × (3000.37 + 1370.12) / 1370.13
            line_item: 1370
      - name: bal_opres_for_rel_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_bal_opres_for_rel_charge") }}'
        config:
          meta:
            csv_name: Bal Operating Reserve for Reliability Charge ($)
            number: '1375.36'
            unit: dollars
            from:
              input: balancing_charges
              columns: [rto_reliability_charge, east_reliability_charge, west_reliability_charge]
              formula: 1375.41 + 1375.45 + 1375.49
            detail: balancing_charges
            held_to: Regional Balancing
      - name: bal_opres_for_dev_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_bal_opres_for_dev_charge") }}'
        config:
          meta:
            csv_name: Bal Operating Reserve for Deviations Charge ($)
            number: '1375.37'
            unit: dollars
            from:
              input: balancing_charges
              columns: [rto_deviations_charge, east_deviations_charge, west_deviations_charge]
              formula: 1375.53 + 1375.57 + 1375.61
            detail: balancing_charges
            held_to: Regional Balancing
      - name: bal_opres_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_bal_opres_charge") }}'
        config:
          meta:
            csv_name: Bal Operating Reserve Charge ($)
            number: '1375.01'
            unit: dollars
            formulas:
              - formula: 1375.36 + 1375.37
            line_item: 1375
      - name: bal_opres_local_constraint_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'
        config:
          meta:
            csv_name: Bal Operating Reserve Local Constraint Charge ($)
            number: '1375.02'
            unit: dollars
            from: {input: balancing_charges}
            line_item: 1375
      - &version
        name: version
        data_type: varchar(12)
        description: '{{ doc("msrs_version") }}'
        config: {meta: {csv_name: Version, number: '4000.07'}}

  - name: rpt_operating_reserve_charge_summary_legacy
    description: >-
      One row per account and operating day where the day is before 12/01/2008. PJM's Operating Reserve Charge
      Summary (ORCh).
    config:
      meta:
        abbreviation: ORCh
        title: Operating Reserve Charge Summary
        position: 4
        fact: fct_opres_days
        period: date
        computed_in: int_opres_charges
        filter: the day is before 12/01/2008
        ends_before: *cutover
        line_items: *line_items
    data_tests:
      - has_its_precisions
      - unique_key:
          arguments: {columns: [customer_id, date]}
    columns:
      - *customer_id
      - *customer_code
      - *date
      - *total_pjm_da_opres_credit
      - *da_load
      - *da_opres_exports
      - *total_pjm_da_load_plus_exports
      - *da_opres_charge
      - name: total_pjm_bal_opres_credit
        data_type: decimal(22,2)
        description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'
        config:
          meta:
            csv_name: Total PJM Bal Operating Reserve Credit ($)
            unit: dollars
            pjm_wide: true
            from: {input: legacy_balancing_charges}
      - name: generator_deviation
        data_type: decimal(22,3)
        description: '{{ doc("msrs_generator_deviation") }}'
        config: {meta: {csv_name: Generator Deviation, unit: quantity, from: {input: legacy_balancing_charges}}}
      - name: injection_deviation
        data_type: decimal(22,3)
        description: '{{ doc("msrs_injection_deviation") }}'
        config: {meta: {csv_name: Injection Deviation, unit: quantity, from: {input: legacy_balancing_charges}}}
      - name: withdrawal_deviation
        data_type: decimal(22,3)
        description: '{{ doc("msrs_withdrawal_deviation") }}'
        config: {meta: {csv_name: Withdrawal Deviation, unit: quantity, from: {input: legacy_balancing_charges}}}
      - name: total_pjm_deviations
        data_type: decimal(22,3)
        description: '{{ doc("msrs_total_pjm_deviations") }}'
        config:
          meta:
            csv_name: Total PJM Deviations
            unit: quantity
            pjm_wide: true
            from: {input: legacy_balancing_charges}
      - name: bal_opres_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_bal_opres_charge") }}'
        config:
          meta:
            csv_name: Bal Operating Reserve Charge ($)
            number: '1375.01'
            unit: dollars
            from: {input: legacy_balancing_charges}
            line_item: 1375
      - name: bal_opres_local_constraint_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'
        config:
          meta:
            csv_name: Bal Operating Reserve Local Constraint Charge ($)
            number: '1375.02'
            unit: dollars
            from: {input: legacy_balancing_charges}
            line_item: 1375
      - *version
