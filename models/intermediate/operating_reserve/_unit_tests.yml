unit_tests:
  - name: opres_charges_in_both_layouts
    model: int_opres_charges
    description: The total is summed or published, and the earlier layout takes 1375.01 as given.
    given:
      - input: ref('pjm_msrs', 'int_opres_determinants')
        rows:
          - {origin: inputs, customer_id: 1, date: '2008-12-01', total_pjm_da_opres_credit: 1000, da_load: 90,
             da_opres_exports: 10, bal_opres_for_rel_charge: 3, bal_opres_for_dev_charge: 4,
             legacy_bal_opres_charge: 0}
          - {origin: inputs, customer_id: 2, date: '2008-12-01', total_pjm_da_opres_credit: 1000, da_load: 200,
             da_opres_exports: 0, bal_opres_for_rel_charge: 3, bal_opres_for_dev_charge: 4,
             legacy_bal_opres_charge: 0}
          - {origin: inputs, customer_id: 3, date: '2008-11-30', total_pjm_da_opres_credit: 1000, da_load: 50,
             da_opres_exports: 0, bal_opres_for_rel_charge: 3, bal_opres_for_dev_charge: 4,
             legacy_bal_opres_charge: 11, total_pjm_da_load_plus_exports: 400}
    expect:
      rows:
        # 1000 x (90 + 10) / 300
        - {customer_id: 1, total_pjm_da_load_plus_exports: 300, da_opres_charge: '333.33', bal_opres_charge: 7,
           is_legacy: false}
        - {customer_id: 2, total_pjm_da_load_plus_exports: 300, da_opres_charge: '666.67', bal_opres_charge: 7,
           is_legacy: false}
        - {customer_id: 3, total_pjm_da_load_plus_exports: 400, da_opres_charge: 125, bal_opres_charge: 11,
           is_legacy: true}

  - name: negative_congestion_is_shared_by_load
    model: int_negative_congestion_charges
    description: A charge of zero is filtered, and a month with a day missing is an estimate.
    given:
      - input: ref('pjm_msrs', 'int_negative_congestion_determinants')
        rows:
          - {origin: inputs, customer_id: 1, month: '2021-11-01', days_with_totals: 30, tot_neg_ex_cong: '0.05',
             mth_load_plus_exports: 1, mth_total_pjm_load_plus_exports: 2}
          - {origin: inputs, customer_id: 2, month: '2021-11-01', days_with_totals: 29, tot_neg_ex_cong: 500,
             mth_load_plus_exports: 0, mth_total_pjm_load_plus_exports: 2}
    expect:
      rows:
        # 0.05 x 1 / 2 = 0.025
        - {customer_id: 1, neg_cong_da_opres_ch: '0.03', is_reported: true, is_estimate: false}
        - {customer_id: 2, neg_cong_da_opres_ch: 0, is_reported: false, is_estimate: true}
