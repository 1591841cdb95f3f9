unit_tests:
  - name: tier2_credits_and_their_filter
    model: int_tier2_credits
    description: 2360.44 has no floor, and 2360.46 uses it rounded.
    overrides: {macros: {checking: false}}
    given:
      - input: ref('pjm_msrs', 'int_tier2_determinants')
        rows:
          - {registration_id: 1, srmcp: 4, dsr_tier2_pjm_scheduled: 1, dsr_tier2_pjm_added_mwh: 2,
             dsr_tier2_self_scheduled_mwh: 3, dsr_tier2_shortfall: 1, dsr_synch_res_offer_amount: 15,
             dsr_synch_res_loc_cr_added: 0}
          - {registration_id: 2, srmcp: '2.01', dsr_tier2_pjm_scheduled: 1, dsr_tier2_pjm_added_mwh: 0,
             dsr_tier2_self_scheduled_mwh: 0, dsr_tier2_shortfall: '1.5', dsr_synch_res_offer_amount: 10,
             dsr_synch_res_loc_cr_added: 0}
          - {registration_id: 3, srmcp: 0, dsr_tier2_pjm_scheduled: 1, dsr_tier2_pjm_added_mwh: 0,
             dsr_tier2_self_scheduled_mwh: 0, dsr_tier2_shortfall: 0, dsr_synch_res_offer_amount: 0,
             dsr_synch_res_loc_cr_added: 2}
          - {registration_id: 4, srmcp: 0, dsr_tier2_pjm_scheduled: 1, dsr_tier2_pjm_added_mwh: 0,
             dsr_tier2_self_scheduled_mwh: 0, dsr_tier2_shortfall: 0, dsr_synch_res_offer_amount: 0,
             dsr_synch_res_loc_cr_added: 0}
    expect:
      rows:
        # 4 x (1 + 2 + 3 - 1) covers the offer
        - {registration_id: 1, dsr_srmcp_cr: 20, dsr_synch_res_loc_cr_cleared: 0, is_reported: true}
        # 2.01 x -0.5 = -1.005
        - {registration_id: 2, dsr_srmcp_cr: '-1.01', dsr_synch_res_loc_cr_cleared: '11.01', is_reported: true}
        # 2360.47 alone keeps a row
        - {registration_id: 3, dsr_srmcp_cr: 0, dsr_synch_res_loc_cr_cleared: 0, is_reported: true}
        - {registration_id: 4, dsr_srmcp_cr: 0, dsr_synch_res_loc_cr_cleared: 0, is_reported: false}

  - name: tier2_bills_its_three_credits
    model: int_tier2_line_items
    description: A row that the report leaves out bills nothing, though its credit is negative.
    overrides: {macros: {checking: false}}
    given:
      - input: ref('pjm_msrs', 'int_tier2_credits')
        rows:
          - {scenario: inputs, customer_id: 1, hour_id: 1, registration_id: 7, is_reported: true,
             dsr_srmcp_cr: '-1.01', dsr_synch_res_loc_cr_cleared: '11.01', dsr_synch_res_loc_cr_added: 2}
          - {scenario: inputs, customer_id: 1, hour_id: 1, registration_id: 8, is_reported: false,
             dsr_srmcp_cr: -1, dsr_synch_res_loc_cr_cleared: 0, dsr_synch_res_loc_cr_added: 0}
      - input: ref('pjm_msrs', 'int_tier2_result_issues')
        rows: []
      - input: ref('pjm_msrs', 'int_hours')
        rows:
          - {hour_id: 1, operating_date: '2021-11-30'}
    expect:
      rows:
        - {item_id: 7, line_item: 2360, amount: 12}
