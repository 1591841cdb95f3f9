models:
  - name: stg_balancing_charges
    description: >-
      One row per line of the input balancing_charges, typed. Rows that count have is_usable.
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
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_customers
    description: >-
      One row per line of the input customers, typed. Rows that count have is_usable.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_da_bids
    description: >-
      One row per line of the input da_bids, typed. Rows that count have is_usable.
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: demand_bids, description: '{{ doc("msrs_demand_bids") }}'}
      - {name: decrement_bids, description: '{{ doc("msrs_decrement_bids") }}'}
      - {name: increment_offers, description: '{{ doc("msrs_increment_offers") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_da_load
    description: >-
      One row per line of the input da_load, typed. Rows that count have is_usable.
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: da_load, description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, description: '{{ doc("msrs_da_opres_exports") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_da_sync_prices
    description: >-
      One row per line of the input da_sync_prices, typed. Rows that count have is_usable.
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}
      - {name: da_srmcp, description: '{{ doc("msrs_da_srmcp") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_da_sync_schedules
    description: >-
      One row per line of the input da_sync_schedules, typed. Rows that count have is_usable.
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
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
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_dasr_awards
    description: >-
      One row per line of the input dasr_awards, typed. Rows that count have is_usable.
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: mrkt_resrc_id, description: '{{ doc("msrs_mrkt_resrc_id") }}'}
      - {name: cleared_dasr_mwh, description: '{{ doc("msrs_cleared_dasr_mwh") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_dasr_bilaterals
    description: >-
      One row per line of the input dasr_bilaterals, typed. Rows that count have is_usable.
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: transaction_id, description: '{{ doc("msrs_transaction_id") }}'}
      - {name: seller_customer_id, description: '{{ doc("msrs_seller_customer_id") }}'}
      - {name: buyer_customer_id, description: '{{ doc("msrs_buyer_customer_id") }}'}
      - {name: mwh, description: '{{ doc("msrs_mwh") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_dasr_market
    description: >-
      One row per line of the input dasr_market, typed. Rows that count have is_usable.
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: dasrmcp, description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: tot_pjm_clrd_base_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: total_pjm_rt_load, description: '{{ doc("msrs_total_pjm_rt_load") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig, description: '{{ doc("msrs_tot_pjm_base_adj_dasr_oblig") }}'}
      - {name: total_pjm_dasr_demand_difference, description: '{{ doc("msrs_total_pjm_dasr_demand_difference") }}'}
      - {name: tot_pjm_additional_dasr_oblig, description: '{{ doc("msrs_tot_pjm_additional_dasr_oblig") }}'}
      - {name: total_pjm_dasr_credits, description: '{{ doc("msrs_total_pjm_dasr_credits") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_legacy_balancing_charges
    description: >-
      One row per line of the input legacy_balancing_charges, typed. Rows that count have is_usable.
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
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_negative_congestion
    description: >-
      One row per line of the input negative_congestion, typed. Rows that count have is_usable.
    columns:
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: tot_neg_ex_cong, description: '{{ doc("msrs_tot_neg_ex_cong") }}'}
      - {name: mth_total_pjm_load_plus_exports, description: '{{ doc("msrs_mth_total_pjm_load_plus_exports") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_opres_market
    description: >-
      One row per line of the input opres_market, typed. Rows that count have is_usable.
    columns:
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: total_pjm_da_opres_credit, description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'}
      - {name: total_pjm_da_load_plus_exports, description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_registrations
    description: >-
      One row per line of the input registrations, typed. Rows that count have is_usable.
    columns:
      - {name: registration_id, description: '{{ doc("msrs_registration_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: edc_account_number, description: '{{ doc("msrs_edc_account_number") }}'}
      - {name: end_use_customer, description: '{{ doc("msrs_end_use_customer") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_resource_owners
    description: >-
      One row per line of the input resource_owners, typed. Rows that count have is_usable.
    columns:
      - {name: mrkt_resrc_id, description: '{{ doc("msrs_mrkt_resrc_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: start_date, description: '{{ doc("msrs_start_date") }}'}
      - {name: end_date, description: '{{ doc("msrs_end_date") }}'}
      - {name: resrc_own_share, description: '{{ doc("msrs_resrc_own_share") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_resources
    description: >-
      One row per line of the input resources, typed. Rows that count have is_usable.
    columns:
      - {name: mrkt_resrc_id, description: '{{ doc("msrs_mrkt_resrc_id") }}'}
      - {name: mrkt_resrc_name, description: '{{ doc("msrs_mrkt_resrc_name") }}'}
      - {name: mrkt_resrc_type, description: '{{ doc("msrs_mrkt_resrc_type") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_rt_load
    description: >-
      One row per line of the input rt_load, typed. Rows that count have is_usable.
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: dasr_load_reconciliation_energy, description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_tier2_assignments
    description: >-
      One row per line of the input tier2_assignments, typed. Rows that count have is_usable.
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: registration_id, description: '{{ doc("msrs_registration_id") }}'}
      - {name: dsr_tier2_pjm_scheduled, description: '{{ doc("msrs_dsr_tier2_pjm_scheduled") }}'}
      - {name: dsr_tier2_pjm_added_mwh, description: '{{ doc("msrs_dsr_tier2_pjm_added_mwh") }}'}
      - {name: dsr_tier2_self_scheduled_mwh, description: '{{ doc("msrs_dsr_tier2_self_scheduled_mwh") }}'}
      - {name: dsr_tier2_shortfall, description: '{{ doc("msrs_dsr_tier2_shortfall") }}'}
      - {name: dsr_synch_res_offer_amount, description: '{{ doc("msrs_dsr_synch_res_offer_amount") }}'}
      - {name: dsr_synch_res_loc_cr_added, description: '{{ doc("msrs_dsr_synch_res_loc_cr_added") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}

  - name: stg_tier2_prices
    description: >-
      One row per line of the input tier2_prices, typed. Rows that count have is_usable.
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}
      - {name: srmcp, description: '{{ doc("msrs_srmcp") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: is_usable, description: '{{ doc("msrs_is_usable") }}'}
      - {name: cell_faults, description: '{{ doc("msrs_cell_faults") }}'}
      - {name: repeat_fault, description: '{{ doc("msrs_repeat_fault") }}'}
