# A download's columns take their types from the YAML of its report, in models/marts/reports.

models:
  - name: stg_pjm_dasr_summary
    description: >-
      One row per row of the downloads of the Day-ahead Scheduling Reserve Summary.
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: is_bare_02, description: '{{ doc("msrs_is_bare_02") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: tot_pjm_clrd_base_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: total_pjm_rt_load, description: '{{ doc("msrs_total_pjm_rt_load") }}'}
      - {name: base_dasr_obligation, description: '{{ doc("msrs_base_dasr_obligation") }}'}
      - {name: bilateral_dasr_sales, description: '{{ doc("msrs_bilateral_dasr_sales") }}'}
      - {name: bilateral_dasr_purchases, description: '{{ doc("msrs_bilateral_dasr_purchases") }}'}
      - {name: adjusted_base_dasr_oblig, description: '{{ doc("msrs_adjusted_base_dasr_oblig") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig, description: '{{ doc("msrs_tot_pjm_base_adj_dasr_oblig") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: dasr_demand, description: '{{ doc("msrs_dasr_demand") }}'}
      - {name: dasr_load_reconciliation_energy, description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}
      - {name: dasr_demand_difference, description: '{{ doc("msrs_dasr_demand_difference") }}'}
      - {name: total_pjm_dasr_demand_difference, description: '{{ doc("msrs_total_pjm_dasr_demand_difference") }}'}
      - {name: additional_dasr_obligation, description: '{{ doc("msrs_additional_dasr_obligation") }}'}
      - {name: tot_pjm_additional_dasr_oblig, description: '{{ doc("msrs_tot_pjm_additional_dasr_oblig") }}'}
      - {name: total_pjm_dasr_credits, description: '{{ doc("msrs_total_pjm_dasr_credits") }}'}
      - {name: base_dasr_charge, description: '{{ doc("msrs_base_dasr_charge") }}'}
      - {name: additional_dasr_charge, description: '{{ doc("msrs_additional_dasr_charge") }}'}
      - {name: dasrmcp, description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: cleared_dasr_mwh, description: '{{ doc("msrs_cleared_dasr_mwh") }}'}
      - {name: dasr_credit, description: '{{ doc("msrs_dasr_credit") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_pjm_da_sync_reserve_credits
    description: >-
      One row per row of the downloads of the Day-Ahead Synchronized Reserve Credits.
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: is_bare_02, description: '{{ doc("msrs_is_bare_02") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: mrkt_resrc_id, description: '{{ doc("msrs_mrkt_resrc_id") }}'}
      - {name: mrkt_resrc_name, description: '{{ doc("msrs_mrkt_resrc_name") }}'}
      - {name: mrkt_resrc_type, description: '{{ doc("msrs_mrkt_resrc_type") }}'}
      - {name: resrc_own_share, description: '{{ doc("msrs_resrc_own_share") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}
      - {name: da_srmcp, description: '{{ doc("msrs_da_srmcp") }}'}
      - {name: da_sync_self_mw, description: '{{ doc("msrs_da_sync_self_mw") }}'}
      - {name: da_sync_pjm_mw, description: '{{ doc("msrs_da_sync_pjm_mw") }}'}
      - {name: da_srmcp_cr, description: '{{ doc("msrs_da_srmcp_cr") }}'}
      - {name: da_lmp, description: '{{ doc("msrs_da_lmp") }}'}
      - {name: da_lmp_des_mw, description: '{{ doc("msrs_da_lmp_des_mw") }}'}
      - {name: da_sched_energy_mw, description: '{{ doc("msrs_da_sched_energy_mw") }}'}
      - {name: da_sync_offer_amt, description: '{{ doc("msrs_da_sync_offer_amt") }}'}
      - {name: da_energy_offer_amt, description: '{{ doc("msrs_da_energy_offer_amt") }}'}
      - {name: da_cond_energy_mw, description: '{{ doc("msrs_da_cond_energy_mw") }}'}
      - {name: da_cond_energy_cost, description: '{{ doc("msrs_da_cond_energy_cost") }}'}
      - {name: da_cond_startup_cost, description: '{{ doc("msrs_da_cond_startup_cost") }}'}
      - {name: da_sync_res_opp_cost, description: '{{ doc("msrs_da_sync_res_opp_cost") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_pjm_operating_reserve_charge_summary
    description: >-
      One row per row of the downloads of the Operating Reserve Charge Summary.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: total_pjm_da_opres_credit, description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'}
      - {name: da_load, description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, description: '{{ doc("msrs_da_opres_exports") }}'}
      - {name: total_pjm_da_load_plus_exports, description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: bal_opres_for_rel_charge, description: '{{ doc("msrs_bal_opres_for_rel_charge") }}'}
      - {name: bal_opres_for_dev_charge, description: '{{ doc("msrs_bal_opres_for_dev_charge") }}'}
      - {name: bal_opres_charge, description: '{{ doc("msrs_bal_opres_charge") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_pjm_operating_reserve_charge_summary_legacy
    description: >-
      One row per row of the downloads of the Operating Reserve Charge Summary, before 12/01/2008.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: total_pjm_da_opres_credit, description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'}
      - {name: da_load, description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, description: '{{ doc("msrs_da_opres_exports") }}'}
      - {name: total_pjm_da_load_plus_exports, description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: total_pjm_bal_opres_credit, description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'}
      - {name: generator_deviation, description: '{{ doc("msrs_generator_deviation") }}'}
      - {name: injection_deviation, description: '{{ doc("msrs_injection_deviation") }}'}
      - {name: withdrawal_deviation, description: '{{ doc("msrs_withdrawal_deviation") }}'}
      - {name: total_pjm_deviations, description: '{{ doc("msrs_total_pjm_deviations") }}'}
      - {name: bal_opres_charge, description: '{{ doc("msrs_bal_opres_charge") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_pjm_da_negative_congestion_summary
    description: >-
      One row per row of the downloads of the Day-Ahead Operating Reserve for Negative Congestion Summary.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: tot_neg_ex_cong, description: '{{ doc("msrs_tot_neg_ex_cong") }}'}
      - {name: mth_load_plus_exports, description: '{{ doc("msrs_mth_load_plus_exports") }}'}
      - {name: mth_total_pjm_load_plus_exports, description: '{{ doc("msrs_mth_total_pjm_load_plus_exports") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: neg_cong_da_opres_ch, description: '{{ doc("msrs_neg_cong_da_opres_ch") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_pjm_load_response_tier2_credits
    description: >-
      One row per row of the downloads of the Load Response Tier 2 Credits.
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: is_bare_02, description: '{{ doc("msrs_is_bare_02") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: registration_id, description: '{{ doc("msrs_registration_id") }}'}
      - {name: edc_account_number, description: '{{ doc("msrs_edc_account_number") }}'}
      - {name: end_use_customer, description: '{{ doc("msrs_end_use_customer") }}'}
      - {name: srmcp, description: '{{ doc("msrs_srmcp") }}'}
      - {name: dsr_tier2_pjm_scheduled, description: '{{ doc("msrs_dsr_tier2_pjm_scheduled") }}'}
      - {name: dsr_tier2_pjm_added_mwh, description: '{{ doc("msrs_dsr_tier2_pjm_added_mwh") }}'}
      - {name: dsr_tier2_self_scheduled_mwh, description: '{{ doc("msrs_dsr_tier2_self_scheduled_mwh") }}'}
      - {name: dsr_tier2_shortfall, description: '{{ doc("msrs_dsr_tier2_shortfall") }}'}
      - {name: dsr_srmcp_cr, description: '{{ doc("msrs_dsr_srmcp_cr") }}'}
      - {name: dsr_synch_res_offer_amount, description: '{{ doc("msrs_dsr_synch_res_offer_amount") }}'}
      - {name: dsr_synch_res_loc_cr_cleared, description: '{{ doc("msrs_dsr_synch_res_loc_cr_cleared") }}'}
      - {name: dsr_synch_res_loc_cr_added, description: '{{ doc("msrs_dsr_synch_res_loc_cr_added") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
