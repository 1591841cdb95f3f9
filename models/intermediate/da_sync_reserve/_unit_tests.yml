unit_tests:
  - name: da_sync_opportunity_cost_has_three_branches
    model: int_da_sync_credits
    description: An owner's row has the full credit, 2.5 x (4 + 10), whatever its share.
    overrides: {macros: {checking: false}}
    given:
      - input: ref('pjm_msrs', 'int_da_sync_determinants')
        rows:
          - {mrkt_resrc_id: 1, resrc_own_share: '0.25', da_srmcp: '2.5', da_sync_self_mw: 4, da_sync_pjm_mw: 10,
             da_lmp: 30, da_lmp_des_mw: 100, da_sched_energy_mw: 80, da_energy_offer_amt: 350,
             da_cond_energy_cost: 60, da_cond_startup_cost: 15, is_condenser: true, has_secondary_reserve: true}
          - {mrkt_resrc_id: 2, resrc_own_share: '0.25', da_srmcp: '2.5', da_sync_self_mw: 4, da_sync_pjm_mw: 10,
             da_lmp: 30, da_lmp_des_mw: 100, da_sched_energy_mw: 80, da_energy_offer_amt: 350,
             da_cond_energy_cost: 60, da_cond_startup_cost: 15, is_condenser: false,
             has_secondary_reserve: true}
          - {mrkt_resrc_id: 3, resrc_own_share: '0.25', da_srmcp: 0, da_sync_self_mw: 4, da_sync_pjm_mw: 10,
             da_lmp: 30, da_lmp_des_mw: 100, da_sched_energy_mw: 80, da_energy_offer_amt: 350,
             da_cond_energy_cost: 60, da_cond_startup_cost: 15, is_condenser: false,
             has_secondary_reserve: false}
    expect:
      rows:
        # The condenser flag wins: 60 + 15
        - {mrkt_resrc_id: 1, da_srmcp_cr: 35, da_sync_res_opp_cost: 75, opportunity_cost_branch: condenser,
           is_reported: true}
        # 30 x 10 - 350 stays negative
        - {mrkt_resrc_id: 2, da_srmcp_cr: 35, da_sync_res_opp_cost: -50,
           opportunity_cost_branch: secondary_reserve, is_reported: true}
        # 30 x (100 - 80) - 350; no credit, so no row on the report
        - {mrkt_resrc_id: 3, da_srmcp_cr: 0, da_sync_res_opp_cost: 250,
           opportunity_cost_branch: no_secondary_reserve, is_reported: false}

  - name: da_sync_bills_the_owners_share_unrounded
    model: int_da_sync_line_items
    description: The opportunity cost is not paid on this line.
    overrides: {macros: {checking: false}}
    given:
      - input: ref('pjm_msrs', 'int_da_sync_credits')
        rows:
          - {scenario: inputs, customer_id: 1, hour_id: 1, mrkt_resrc_id: 7, is_reported: true,
             da_srmcp_cr: '35.01', resrc_own_share: '0.25', da_sync_res_opp_cost: 250}
      - input: ref('pjm_msrs', 'int_da_sync_result_issues')
        rows: []
      - input: ref('pjm_msrs', 'int_hours')
        rows:
          - {hour_id: 1, operating_date: '2021-11-30'}
    expect:
      rows:
        - {item_id: 7, line_item: 2366, amount: '8.7525'}
