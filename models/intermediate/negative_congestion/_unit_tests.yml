unit_tests:
  - name: negative_congestion_is_shared_by_load
    model: int_negative_congestion_charges
    description: A charge of zero is filtered.
    given:
      - input: ref('pjm_msrs', 'int_negative_congestion_moved_totals')
        rows:
          - {origin: inputs, customer_id: 1, month: '2021-11-01', tot_neg_ex_cong: '0.05',
             mth_load_plus_exports: 1, mth_total_pjm_load_plus_exports: 2}
          - {origin: inputs, customer_id: 2, month: '2021-11-01', tot_neg_ex_cong: 500,
             mth_load_plus_exports: 0, mth_total_pjm_load_plus_exports: 2}
    expect:
      rows:
        # 0.05 x 1 / 2 = 0.025
        - {customer_id: 1, neg_cong_da_opres_ch: '0.03', is_reported: true}
        - {customer_id: 2, neg_cong_da_opres_ch: 0, is_reported: false}

  - name: negative_congestion_bills_only_its_own_charge
    model: int_negative_congestion_line_items
    description: 1370.01 is billed from ORCh, and is here only a stand-in. The charge falls on the month's last day.
    given:
      - input: ref('pjm_msrs', 'int_negative_congestion_charges')
        rows:
          - {origin: inputs, customer_id: 1, month: '2021-11-01', has_totals: true, is_reported: true,
             da_opres_charge: 100, neg_cong_da_opres_ch: 5}
      - input: ref('pjm_msrs', 'stg_pjm_da_negative_congestion_summary')
        rows:
          - {customer_id: 1, month: '2021-11-01', source_row: 1, da_opres_charge: 101, neg_cong_da_opres_ch: 6}
      - input: ref('pjm_msrs', 'int_negative_congestion_skipped_rows')
        rows: []
      - input: ref('pjm_msrs', 'int_negative_congestion_result_issues')
        rows: []
    expect:
      rows:
        - {origin: inputs, operating_date: '2021-11-30', line_item: 1370, amount: 5}
        - {origin: pjm, operating_date: '2021-11-30', line_item: 1370, amount: 6}
        - {origin: stand_in, operating_date: '2021-11-30', line_item: 1370, amount: 101}
