unit_tests:
  - name: negative_congestion_is_shared_by_load
    model: int_negative_congestion_charges
    description: A charge of zero is filtered.
    overrides: {macros: {checking: false}}
    given:
      - input: ref('pjm_msrs', 'int_negative_congestion_determinants')
        rows:
          - {scenario: inputs, customer_id: 1, month: '2021-11-01', tot_neg_ex_cong: '0.05',
             mth_load_plus_exports: 1, summed_total: 2}
          - {scenario: inputs, customer_id: 2, month: '2021-11-01', tot_neg_ex_cong: 500,
             mth_load_plus_exports: 0, summed_total: 2}
    expect:
      rows:
        # 0.05 x 1 / 2 = 0.025
        - {customer_id: 1, neg_cong_da_opres_ch: '0.03', is_reported: true}
        - {customer_id: 2, neg_cong_da_opres_ch: 0, is_reported: false}

  - name: negative_congestion_bills_only_its_own_charge
    model: int_negative_congestion_line_items
    description: 1370.01 is billed from ORCh. The charge falls on the month's last day.
    overrides: {macros: {checking: false}}
    given:
      - input: ref('pjm_msrs', 'int_negative_congestion_charges')
        rows:
          - {scenario: inputs, customer_id: 1, month: '2021-11-01', is_reported: true,
             da_opres_charge: 100, neg_cong_da_opres_ch: 5}
      - input: ref('pjm_msrs', 'int_negative_congestion_result_issues')
        rows: []
    expect:
      rows:
        - {scenario: inputs, operating_date: '2021-11-30', line_item: 1370, amount: 5}
