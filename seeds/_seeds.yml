# The sample. Every column loads as text, so that leading zeros survive and staging alone gives types.
# The seeds are off when this project is installed as a package.

seeds:
  - name: customers
    description: Made-up sample. One row per customer account. Every report needs it.
    config:
      enabled: &is_root_project "{{ (project_name == 'pjm_msrs') | as_bool }}"
      column_types:
        customer_id: string
        customer_code: string
        customer_name: string
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: customer_name, description: '{{ doc("msrs_customer_name") }}'}

  - name: dasr_market
    description: Made-up sample. One row per hour of the DASR market, for DASRChCr.
    config:
      enabled: *is_root_project
      column_types:
        ept_hour_ending: string
        dasrmcp: string
        tot_pjm_clrd_base_dasr_mwh: string
        tot_pjm_clrd_additional_dasr_mwh: string
        total_pjm_rt_load: string
        tot_pjm_base_adj_dasr_oblig: string
        total_pjm_dasr_demand_difference: string
        tot_pjm_additional_dasr_oblig: string
        total_pjm_dasr_credits: string
    columns:
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: dasrmcp, description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: tot_pjm_clrd_base_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: total_pjm_rt_load, description: '{{ doc("msrs_total_pjm_rt_load") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig, description: '{{ doc("msrs_tot_pjm_base_adj_dasr_oblig") }}'}
      - {name: total_pjm_dasr_demand_difference, description: '{{ doc("msrs_total_pjm_dasr_demand_difference") }}'}
      - {name: tot_pjm_additional_dasr_oblig, description: '{{ doc("msrs_tot_pjm_additional_dasr_oblig") }}'}
      - {name: total_pjm_dasr_credits, description: '{{ doc("msrs_total_pjm_dasr_credits") }}'}

  - name: rt_load
    description: Made-up sample. One row per account and hour of real-time load, for DASRChCr.
    config:
      enabled: *is_root_project
      column_types:
        ept_hour_ending: string
        customer_id: string
        rt_load: string
        dasr_load_reconciliation_energy: string
    columns:
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: dasr_load_reconciliation_energy, description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}

  - name: da_bids
    description: Made-up sample. One row per account and hour of cleared day-ahead bids, for DASRChCr.
    config:
      enabled: *is_root_project
      column_types:
        ept_hour_ending: string
        customer_id: string
        demand_bids: string
        decrement_bids: string
        increment_offers: string
    columns:
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: demand_bids, description: '{{ doc("msrs_demand_bids") }}'}
      - {name: decrement_bids, description: '{{ doc("msrs_decrement_bids") }}'}
      - {name: increment_offers, description: '{{ doc("msrs_increment_offers") }}'}

  - name: dasr_awards
    description: Made-up sample. One row per account, resource and hour of cleared reserve, for DASRChCr. The resource need not be in resources.
    config:
      enabled: *is_root_project
      column_types:
        ept_hour_ending: string
        customer_id: string
        mrkt_resrc_id: string
        cleared_dasr_mwh: string
    columns:
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: mrkt_resrc_id, description: '{{ doc("msrs_mrkt_resrc_id") }}'}
      - {name: cleared_dasr_mwh, description: '{{ doc("msrs_cleared_dasr_mwh") }}'}

  - name: dasr_bilaterals
    description: Made-up sample. One row per bilateral transaction and hour, for DASRChCr. For a member, one side may be blank or not in customers.
    config:
      enabled: *is_root_project
      column_types:
        ept_hour_ending: string
        transaction_id: string
        seller_customer_id: string
        buyer_customer_id: string
        mwh: string
    columns:
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: transaction_id, description: '{{ doc("msrs_transaction_id") }}'}
      - {name: seller_customer_id, description: '{{ doc("msrs_seller_customer_id") }}'}
      - {name: buyer_customer_id, description: '{{ doc("msrs_buyer_customer_id") }}'}
      - {name: mwh, description: '{{ doc("msrs_mwh") }}'}

  - name: resources
    description: Made-up sample. One row per resource, for DASyncCr.
    config:
      enabled: *is_root_project
      column_types:
        mrkt_resrc_id: string
        mrkt_resrc_name: string
        mrkt_resrc_type: string
        subzone: string
    columns:
      - {name: mrkt_resrc_id, description: '{{ doc("msrs_mrkt_resrc_id") }}'}
      - {name: mrkt_resrc_name, description: '{{ doc("msrs_mrkt_resrc_name") }}'}
      - {name: mrkt_resrc_type, description: '{{ doc("msrs_mrkt_resrc_type") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}

  - name: resource_owners
    description: Made-up sample. One row per resource, owner and period of ownership, for DASyncCr.
    config:
      enabled: *is_root_project
      column_types:
        mrkt_resrc_id: string
        customer_id: string
        start_date: string
        end_date: string
        resrc_own_share: string
    columns:
      - {name: mrkt_resrc_id, description: '{{ doc("msrs_mrkt_resrc_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: start_date, description: '{{ doc("msrs_start_date") }}'}
      - {name: end_date, description: '{{ doc("msrs_end_date") }}'}
      - {name: resrc_own_share, description: '{{ doc("msrs_resrc_own_share") }}'}

  - name: da_sync_prices
    description: Made-up sample. One row per subzone and hour, for DASyncCr.
    config:
      enabled: *is_root_project
      column_types:
        ept_hour_ending: string
        subzone: string
        da_srmcp: string
    columns:
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}
      - {name: da_srmcp, description: '{{ doc("msrs_da_srmcp") }}'}

  - name: da_sync_schedules
    description: Made-up sample. One row per resource and scheduled hour, for DASyncCr.
    config:
      enabled: *is_root_project
      column_types:
        ept_hour_ending: string
        mrkt_resrc_id: string
        is_condenser: string
        has_secondary_reserve: string
        da_sync_self_mw: string
        da_sync_pjm_mw: string
        da_lmp: string
        da_lmp_des_mw: string
        da_sched_energy_mw: string
        da_sync_offer_amt: string
        da_energy_offer_amt: string
        da_cond_energy_mw: string
        da_cond_energy_cost: string
        da_cond_startup_cost: string
    columns:
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: mrkt_resrc_id, description: '{{ doc("msrs_mrkt_resrc_id") }}'}
      - {name: is_condenser, description: '{{ doc("msrs_is_condenser") }}'}
      - {name: has_secondary_reserve, description: '{{ doc("msrs_has_secondary_reserve") }}'}
      - {name: da_sync_self_mw, description: '{{ doc("msrs_da_sync_self_mw") }}'}
      - {name: da_sync_pjm_mw, description: '{{ doc("msrs_da_sync_pjm_mw") }}'}
      - {name: da_lmp, description: '{{ doc("msrs_da_lmp") }}'}
      - {name: da_lmp_des_mw, description: '{{ doc("msrs_da_lmp_des_mw") }}'}
      - {name: da_sched_energy_mw, description: '{{ doc("msrs_da_sched_energy_mw") }}'}
      - {name: da_sync_offer_amt, description: '{{ doc("msrs_da_sync_offer_amt") }}'}
      - {name: da_energy_offer_amt, description: '{{ doc("msrs_da_energy_offer_amt") }}'}
      - {name: da_cond_energy_mw, description: '{{ doc("msrs_da_cond_energy_mw") }}'}
      - {name: da_cond_energy_cost, description: '{{ doc("msrs_da_cond_energy_cost") }}'}
      - {name: da_cond_startup_cost, description: '{{ doc("msrs_da_cond_startup_cost") }}'}

  - name: registrations
    description: Made-up sample. One row per demand-response registration, for LRTier2Cr.
    config:
      enabled: *is_root_project
      column_types:
        registration_id: string
        customer_id: string
        edc_account_number: string
        end_use_customer: string
        subzone: string
    columns:
      - {name: registration_id, description: '{{ doc("msrs_registration_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: edc_account_number, description: '{{ doc("msrs_edc_account_number") }}'}
      - {name: end_use_customer, description: '{{ doc("msrs_end_use_customer") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}

  - name: tier2_prices
    description: Made-up sample. One row per subzone and hour, for LRTier2Cr. PJM's public Preliminary Synchronized Reserve Summary serves as it stands.
    config:
      enabled: *is_root_project
      column_types:
        ept_hour_ending: string
        subzone: string
        srmcp: string
    columns:
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}
      - {name: srmcp, description: '{{ doc("msrs_srmcp") }}'}

  - name: tier2_assignments
    description: Made-up sample. One row per registration and assigned hour, for LRTier2Cr.
    config:
      enabled: *is_root_project
      column_types:
        ept_hour_ending: string
        registration_id: string
        dsr_tier2_pjm_scheduled: string
        dsr_tier2_pjm_added_mwh: string
        dsr_tier2_self_scheduled_mwh: string
        dsr_tier2_shortfall: string
        dsr_synch_res_offer_amount: string
        dsr_synch_res_loc_cr_added: string
    columns:
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: registration_id, description: '{{ doc("msrs_registration_id") }}'}
      - {name: dsr_tier2_pjm_scheduled, description: '{{ doc("msrs_dsr_tier2_pjm_scheduled") }}'}
      - {name: dsr_tier2_pjm_added_mwh, description: '{{ doc("msrs_dsr_tier2_pjm_added_mwh") }}'}
      - {name: dsr_tier2_self_scheduled_mwh, description: '{{ doc("msrs_dsr_tier2_self_scheduled_mwh") }}'}
      - {name: dsr_tier2_shortfall, description: '{{ doc("msrs_dsr_tier2_shortfall") }}'}
      - {name: dsr_synch_res_offer_amount, description: '{{ doc("msrs_dsr_synch_res_offer_amount") }}'}
      - {name: dsr_synch_res_loc_cr_added, description: '{{ doc("msrs_dsr_synch_res_loc_cr_added") }}'}

  - name: opres_market
    description: Made-up sample. One row per operating day, for ORCh and DaORCong.
    config:
      enabled: *is_root_project
      column_types:
        date: string
        total_pjm_da_opres_credit: string
        total_pjm_da_load_plus_exports: string
    columns:
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: total_pjm_da_opres_credit, description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'}
      - {name: total_pjm_da_load_plus_exports, description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'}

  - name: da_load
    description: Made-up sample. One row per account and hour of day-ahead load, for ORCh and DaORCong.
    config:
      enabled: *is_root_project
      column_types:
        ept_hour_ending: string
        customer_id: string
        da_load: string
        da_opres_exports: string
    columns:
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: da_load, description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, description: '{{ doc("msrs_da_opres_exports") }}'}

  - name: balancing_charges
    description: Made-up sample. One row per account and day from 12/01/2008, for ORCh.
    config:
      enabled: *is_root_project
      column_types:
        customer_id: string
        date: string
        rto_reliability_charge: string
        east_reliability_charge: string
        west_reliability_charge: string
        rto_deviations_charge: string
        east_deviations_charge: string
        west_deviations_charge: string
        bal_opres_local_constraint_charge: string
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: rto_reliability_charge, description: '{{ doc("msrs_rto_reliability_charge") }}'}
      - {name: east_reliability_charge, description: '{{ doc("msrs_east_reliability_charge") }}'}
      - {name: west_reliability_charge, description: '{{ doc("msrs_west_reliability_charge") }}'}
      - {name: rto_deviations_charge, description: '{{ doc("msrs_rto_deviations_charge") }}'}
      - {name: east_deviations_charge, description: '{{ doc("msrs_east_deviations_charge") }}'}
      - {name: west_deviations_charge, description: '{{ doc("msrs_west_deviations_charge") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}

  - name: legacy_balancing_charges
    description: Made-up sample. One row per account and day before 12/01/2008, for the earlier ORCh layout.
    config:
      enabled: *is_root_project
      column_types:
        customer_id: string
        date: string
        total_pjm_bal_opres_credit: string
        generator_deviation: string
        injection_deviation: string
        withdrawal_deviation: string
        total_pjm_deviations: string
        bal_opres_charge: string
        bal_opres_local_constraint_charge: string
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: total_pjm_bal_opres_credit, description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'}
      - {name: generator_deviation, description: '{{ doc("msrs_generator_deviation") }}'}
      - {name: injection_deviation, description: '{{ doc("msrs_injection_deviation") }}'}
      - {name: withdrawal_deviation, description: '{{ doc("msrs_withdrawal_deviation") }}'}
      - {name: total_pjm_deviations, description: '{{ doc("msrs_total_pjm_deviations") }}'}
      - {name: bal_opres_charge, description: '{{ doc("msrs_bal_opres_charge") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}

  - name: negative_congestion
    description: Made-up sample. One row per month that had negative excess congestion, for DaORCong.
    config:
      enabled: *is_root_project
      column_types:
        month: string
        tot_neg_ex_cong: string
        mth_total_pjm_load_plus_exports: string
    columns:
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: tot_neg_ex_cong, description: '{{ doc("msrs_tot_neg_ex_cong") }}'}
      - {name: mth_total_pjm_load_plus_exports, description: '{{ doc("msrs_mth_total_pjm_load_plus_exports") }}'}
