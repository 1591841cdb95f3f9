unit_tests:
  - name: da_sync_download_keeps_the_nearest_branch
    model: int_da_sync_credits
    description: The branches give 75, -50 and 250, and PJM printed -49. Our row keeps its own branch.
    config:
      enabled: "{{ (var('input_pjm_da_sync_reserve_credits', none) is not none) | as_bool }}"
    given:
      - input: ref('pjm_msrs', 'chk_da_sync_determinants')
        format: csv
        rows: |
          scenario,is_condenser,has_secondary_reserve,printed_opportunity_cost,da_sync_pjm_mw,da_lmp,da_lmp_des_mw,da_sched_energy_mw,da_energy_offer_amt,da_cond_energy_cost,da_cond_startup_cost
          download,true,false,-49,10,30,100,80,350,60,15
          download,false,true,-49,10,30,100,80,350,60,15
          download,false,false,-49,10,30,100,80,350,60,15
          inputs,true,false,,10,30,100,80,350,60,15
    expect:
      rows:
        - {scenario: download, opportunity_cost_branch: secondary_reserve, da_sync_res_opp_cost: -50}
        - {scenario: inputs, opportunity_cost_branch: condenser, da_sync_res_opp_cost: 75}

  - name: dasr_obligation_totals_move_with_our_accounts
    model: chk_dasr_obligation_totals
    description: In hour 1, 1365.24 reaches zero. In hour 2 it leaves zero. In hour 3 we buy our way onto the floor.
    overrides:
      macros:
        described: {meta: {period: hour, abbreviation: DASRChCr}}
    given:
      - input: ref('pjm_msrs', 'chk_dasr_load_totals')
        format: csv
        rows: |
          scenario,customer_id,hour_id,is_complete,tot_pjm_clrd_additional_dasr_mwh,unmoved_demand_difference,published_total_pjm_dasr_demand_difference,published_tot_pjm_base_adj_dasr_oblig,published_tot_pjm_additional_dasr_oblig,published_total_pjm_dasr_credits,printed_tot_pjm_base_adj_dasr_oblig,printed_tot_pjm_additional_dasr_oblig,printed_total_pjm_dasr_credits
          inputs,1,1,true,30,5,0,90,30,100,90,30,100
          inputs,1,2,true,30,0,5,120,0,100,120,0,100
          inputs,1,3,true,30,5,5,90,30,100,90,30,100
          presumed,1,3,true,30,5,5,90,30,100,,,
          presumed,2,3,true,30,5,5,90,30,100,,,
          inputs,1,4,true,30,5,0,90,30,100,91,31,101
      - input: ref('pjm_msrs', 'int_dasr_obligations')
        format: csv
        rows: |
          scenario,customer_id,hour_id,base_dasr_obligation,bilateral_dasr_sales,bilateral_dasr_purchases,adjusted_base_dasr_oblig,dasr_credit
          inputs,1,3,10,0,14,0,7
          presumed,1,3,10,0,0,10,5
          presumed,2,3,10,0,50,0,99
          inputs,1,4,10,0,14,0,7
      - input: ref('pjm_msrs', 'int_hours')
        rows: [{hour_id: 3, operating_date: '2021-11-01'}, {hour_id: 4, operating_date: '2021-11-01'}]
      - input: ref('pjm_msrs', 'chk_five_downloads')
        rows: [{report: DASRChCr, customer_id: 1, operating_date: '2021-11-01', download_rank: 1}]
      - input: ref('pjm_msrs', 'chk_input_spans')
        rows: [{report: DASRChCr, customer_id: 1, first_date: '2021-11-01', last_date: '2021-11-01'}]
      - input: ref('pjm_msrs', 'stg_customers')
        rows: [{customer_id: 1, source_row: 1}, {customer_id: 2, source_row: 2}]
      - input: ref('pjm_msrs', 'int_run_skipped_rows')
        rows: []
    expect:
      # In hour 4 the totals are not the ones that PJM printed, so they stay as they were given.
      format: csv
      rows: |
        hour_id,published_tot_pjm_base_adj_dasr_oblig,published_tot_pjm_additional_dasr_oblig,published_total_pjm_dasr_credits
        1,120,0,100
        2,90,30,100
        3,94,30,102
        4,90,30,100
