unit_tests:
  - name: opres_charges_in_both_layouts
    model: int_opres_charges
    description: The total is summed or published, and the earlier layout takes 1375.01 as given.
    overrides:
      macros:
        checking: false
        described: {meta: {ends_before: '2008-12-01'}}
    given:
      - input: ref('pjm_msrs', 'int_opres_determinants')
        rows:
          - {scenario: inputs, whole_market: true, customer_id: 1, date: '2008-12-01', total_pjm_da_opres_credit: 1000,
             da_load: 90, da_opres_exports: 10,
             rto_reliability_charge: 1, east_reliability_charge: 2, west_reliability_charge: 0,
             rto_deviations_charge: 0, east_deviations_charge: 1, west_deviations_charge: 3,
             legacy_bal_opres_charge: 0}
          - {scenario: inputs, whole_market: true, customer_id: 2, date: '2008-12-01', total_pjm_da_opres_credit: 1000,
             da_load: 200, da_opres_exports: 0,
             rto_reliability_charge: 1, east_reliability_charge: 2, west_reliability_charge: 0,
             rto_deviations_charge: 0, east_deviations_charge: 1, west_deviations_charge: 3,
             legacy_bal_opres_charge: 0}
          - {scenario: inputs, whole_market: true, customer_id: 3, date: '2008-11-30', total_pjm_da_opres_credit: 1000,
             da_load: 50, da_opres_exports: 0,
             rto_reliability_charge: 1, east_reliability_charge: 2, west_reliability_charge: 0,
             rto_deviations_charge: 0, east_deviations_charge: 1, west_deviations_charge: 3,
             legacy_bal_opres_charge: 11, published_total_pjm_da_load_plus_exports: 400}
    expect:
      rows:
        # 1000 x (90 + 10) / 300
        - {customer_id: 1, total_pjm_da_load_plus_exports: 300, da_opres_charge: '333.33', bal_opres_charge: 7}
        - {customer_id: 2, total_pjm_da_load_plus_exports: 300, da_opres_charge: '666.67', bal_opres_charge: 7}
        - {customer_id: 3, total_pjm_da_load_plus_exports: 400, da_opres_charge: 125, bal_opres_charge: 11}

  - name: opres_bills_the_local_constraint_on_line_1375
    model: int_opres_line_items
    description: 1375.02 is no part of 1375.01, but is billed with it.
    overrides: {macros: {checking: false}}
    given:
      - input: ref('pjm_msrs', 'int_opres_charges')
        rows:
          - {scenario: inputs, customer_id: 1, date: '2021-11-30', is_reported: true,
             da_opres_charge: 100, bal_opres_charge: 7, bal_opres_local_constraint_charge: 2}
      - input: ref('pjm_msrs', 'int_opres_result_issues')
        rows: []
    expect:
      rows:
        - {line_item: 1370, amount: 100}
        - {line_item: 1375, amount: 9}
