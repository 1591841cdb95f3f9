unit_tests:
  - name: da_sync_opportunity_cost_has_three_branches
    model: int_da_sync_credits
    description: An owner's row has the full credit, 2.5 x (4 + 10), whatever its share.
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
          - {mrkt_resrc_id: 4, resrc_own_share: '0.25', da_srmcp: '2.5', da_sync_self_mw: 4, da_sync_pjm_mw: 10,
             da_lmp: 30, da_lmp_des_mw: 100, da_sched_energy_mw: 80, da_energy_offer_amt: 350,
             da_cond_energy_cost: 60, da_cond_startup_cost: 15, pjm_da_sync_res_opp_cost: -49}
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
        # A download gets the branch nearest to its figure
        - {mrkt_resrc_id: 4, da_srmcp_cr: 35, da_sync_res_opp_cost: -50,
           opportunity_cost_branch: secondary_reserve, is_reported: true}

  - name: tier2_credits_and_their_filter
    model: int_tier2_credits
    description: 2360.44 has no floor, and 2360.46 uses it rounded.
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
