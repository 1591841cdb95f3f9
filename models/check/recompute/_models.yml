models:
  - name: chk_cited_figures
    description: >-
      One row per row of another report and figure that it found in a table. Only `msrs explain` reads it.
    columns:
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: formula_line, description: '{{ doc("msrs_formula_line") }}'}
      - {name: figure_name, description: '{{ doc("msrs_figure_name") }}'}
      - {name: figure, description: "The value or the sum."}
      - {name: places, description: "The files and lines of the rows that gave it."}

  - name: chk_da_sync_determinants
    description: >-
      The determinants of DASyncCr in a check. Our rows have the prices that the inputs lack, and each row of a download
      enters once for each branch of 2366.15.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: mrkt_resrc_id, description: '{{ doc("msrs_mrkt_resrc_id") }}'}
      - {name: mrkt_resrc_name, description: '{{ doc("msrs_mrkt_resrc_name") }}'}
      - {name: mrkt_resrc_type, description: '{{ doc("msrs_mrkt_resrc_type") }}'}
      - {name: resrc_own_share, description: '{{ doc("msrs_resrc_own_share") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}
      - {name: da_srmcp, description: '{{ doc("msrs_da_srmcp") }}'}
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
      - {name: is_condenser, description: '{{ doc("msrs_is_condenser") }}'}
      - {name: has_secondary_reserve, description: '{{ doc("msrs_has_secondary_reserve") }}'}
      - {name: is_borrowed, description: '{{ doc("msrs_is_borrowed") }}'}
      - {name: unpriced_mwh, description: '{{ doc("msrs_unpriced_mwh") }}'}
      - {name: printed_opportunity_cost, description: '{{ doc("msrs_printed_opportunity_cost") }}'}

  - name: chk_dasr_determinants
    description: >-
      One row per scenario, account and hour, with the account's DASR quantities and the PJM-wide figures that it is
      settled with.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: dasr_load_reconciliation_energy, description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}
      - {name: dasr_demand, description: '{{ doc("msrs_dasr_demand") }}'}
      - {name: bilateral_dasr_sales, description: '{{ doc("msrs_bilateral_dasr_sales") }}'}
      - {name: bilateral_dasr_purchases, description: '{{ doc("msrs_bilateral_dasr_purchases") }}'}
      - {name: cleared_dasr_mwh, description: '{{ doc("msrs_cleared_dasr_mwh") }}'}
      - {name: dasrmcp, description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: tot_pjm_clrd_base_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: published_total_pjm_rt_load, description: '{{ doc("msrs_published_total") }}'}
      - {name: printed_total_pjm_rt_load, description: '{{ doc("msrs_printed_total") }}'}
      - {name: published_tot_pjm_base_adj_dasr_oblig, description: '{{ doc("msrs_published_total") }}'}
      - {name: printed_tot_pjm_base_adj_dasr_oblig, description: '{{ doc("msrs_printed_total") }}'}
      - {name: published_total_pjm_dasr_demand_difference, description: '{{ doc("msrs_published_total") }}'}
      - {name: printed_total_pjm_dasr_demand_difference, description: '{{ doc("msrs_printed_total") }}'}
      - {name: published_tot_pjm_additional_dasr_oblig, description: '{{ doc("msrs_published_total") }}'}
      - {name: printed_tot_pjm_additional_dasr_oblig, description: '{{ doc("msrs_printed_total") }}'}
      - {name: published_total_pjm_dasr_credits, description: '{{ doc("msrs_published_total") }}'}
      - {name: printed_total_pjm_dasr_credits, description: '{{ doc("msrs_printed_total") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: is_borrowed, description: '{{ doc("msrs_is_borrowed") }}'}
      - {name: is_complete, description: '{{ doc("msrs_is_complete") }}'}
      - {name: unpriced_mwh, description: '{{ doc("msrs_unpriced_mwh") }}'}

  - name: chk_dasr_load_totals
    description: >-
      One row per scenario, account and hour, with its PJM-wide figures. Our accounts' differences have moved 1365.13
      and 1365.24.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: dasrmcp, description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: tot_pjm_clrd_base_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: published_tot_pjm_base_adj_dasr_oblig, description: '{{ doc("msrs_published_total") }}'}
      - {name: printed_tot_pjm_base_adj_dasr_oblig, description: '{{ doc("msrs_printed_total") }}'}
      - {name: published_tot_pjm_additional_dasr_oblig, description: '{{ doc("msrs_published_total") }}'}
      - {name: printed_tot_pjm_additional_dasr_oblig, description: '{{ doc("msrs_printed_total") }}'}
      - {name: published_total_pjm_dasr_credits, description: '{{ doc("msrs_published_total") }}'}
      - {name: printed_total_pjm_dasr_credits, description: '{{ doc("msrs_printed_total") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: is_borrowed, description: '{{ doc("msrs_is_borrowed") }}'}
      - {name: is_complete, description: '{{ doc("msrs_is_complete") }}'}
      - {name: unpriced_mwh, description: '{{ doc("msrs_unpriced_mwh") }}'}
      - {name: published_total_pjm_rt_load, description: '{{ doc("msrs_published_total") }}'}
      - {name: total_pjm_rt_load_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: published_total_pjm_dasr_demand_difference, description: '{{ doc("msrs_published_total") }}'}
      - {name: total_pjm_dasr_demand_difference_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: unmoved_demand_difference, description: '{{ doc("msrs_unmoved_total") }}'}

  - name: chk_dasr_obligation_totals
    description: >-
      One row per scenario, account and hour, with its PJM-wide figures. Our accounts' differences have moved all five
      totals.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: dasrmcp, description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: tot_pjm_clrd_base_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: is_borrowed, description: '{{ doc("msrs_is_borrowed") }}'}
      - {name: unpriced_mwh, description: '{{ doc("msrs_unpriced_mwh") }}'}
      - {name: published_total_pjm_rt_load, description: '{{ doc("msrs_published_total") }}'}
      - {name: total_pjm_rt_load_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: published_total_pjm_dasr_demand_difference, description: '{{ doc("msrs_published_total") }}'}
      - {name: total_pjm_dasr_demand_difference_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: published_tot_pjm_base_adj_dasr_oblig, description: '{{ doc("msrs_published_total") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: published_tot_pjm_additional_dasr_oblig, description: '{{ doc("msrs_published_total") }}'}
      - {name: tot_pjm_additional_dasr_oblig_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: published_total_pjm_dasr_credits, description: '{{ doc("msrs_published_total") }}'}
      - {name: total_pjm_dasr_credits_is_moved, description: '{{ doc("msrs_is_moved") }}'}

  - name: chk_formula_results
    description: >-
      One row per column that has a formula, on each row of another report where one differs or has no result.
    columns:
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: pjm_number, description: '{{ doc("msrs_pjm_number") }}'}
      - {name: recomputed_number, description: '{{ doc("msrs_recomputed_number") }}'}
      - {name: our_number, description: '{{ doc("msrs_ours_number") }}'}
      - {name: slack, description: '{{ doc("msrs_slack") }}'}
      - {name: fault, description: '{{ doc("msrs_formula_fault") }}'}
      - {name: places, description: '{{ doc("msrs_places") }}'}
      - {name: our_slack, description: '{{ doc("msrs_our_slack") }}'}
      - {name: equation_line, description: '{{ doc("msrs_equation_line") }}'}
      - {name: comparison_line, description: '{{ doc("msrs_comparison_line") }}'}
      - {name: is_missing, description: '{{ doc("msrs_is_missing") }}'}
      - {name: summed_rows, description: '{{ doc("msrs_summed_rows") }}'}
      - {name: trusted_bits, description: '{{ doc("msrs_trusted_bits") }}'}
      - {name: row_count, description: '{{ doc("msrs_rows_alike") }}'}
      - {name: condition_line, description: '{{ doc("msrs_condition_line") }}'}
      - {name: gap, description: '{{ doc("msrs_gap") }}'}
      - {name: amount, description: '{{ doc("msrs_formula_day_amount") }}'}

  - name: chk_given_inputs
    description: >-
      One row per input of a report, with whether it has rows.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: is_given, description: '{{ doc("msrs_is_given") }}'}
      - {name: is_trusted, description: '{{ doc("msrs_is_trusted") }}'}

  - name: chk_input_spans
    description: >-
      One row per report and account that is compared with the inputs, with the first and last day on which it is.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}

  - name: chk_load_days
    description: >-
      One row per report that takes load, account and day on which the inputs settle that account.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: has_load, description: '{{ doc("msrs_has_load") }}'}
      - {name: is_whole_day, description: '{{ doc("msrs_is_whole_day") }}'}

  - name: chk_load_spans
    description: >-
      One row per input of load and account, with the first and last day that it has rows for.
    columns:
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}

  - name: chk_negative_congestion_days
    description: >-
      One row per scenario, account and day of ORCh that DaORCong sums: ours, and PJM's where a whole month was
      downloaded.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: da_load, description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, description: '{{ doc("msrs_da_opres_exports") }}'}
      - {name: total_pjm_da_load_plus_exports, description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}

  - name: chk_negative_congestion_determinants
    description: >-
      The determinants of DaORCong in a check: our rows, with what they borrow from the downloads and with 1370.15
      moved, and the rows of the downloads.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: tot_neg_ex_cong, description: '{{ doc("msrs_tot_neg_ex_cong") }}'}
      - {name: mth_load_plus_exports, description: '{{ doc("msrs_mth_load_plus_exports") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: days_with_totals, description: '{{ doc("msrs_days_with_totals") }}'}
      - {name: is_estimate, description: '{{ doc("msrs_is_estimate") }}'}
      - {name: is_borrowed, description: '{{ doc("msrs_is_borrowed") }}'}
      - {name: summed_total, description: '{{ doc("msrs_summed_total") }}'}
      - {name: published_mth_total_pjm_load_plus_exports, description: '{{ doc("msrs_published_total") }}'}
      - {name: mth_total_pjm_load_plus_exports_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: unpriced_mwh, description: '{{ doc("msrs_unpriced_mwh") }}'}

  - name: chk_opres_determinants
    description: >-
      The determinants of ORCh in a check: our rows, with what they borrow from the downloads and with 1370.13 moved,
      and the rows of the downloads.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: total_pjm_da_opres_credit, description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'}
      - {name: da_load, description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, description: '{{ doc("msrs_da_opres_exports") }}'}
      - {name: rto_reliability_charge, description: '{{ doc("msrs_rto_reliability_charge") }}'}
      - {name: rto_deviations_charge, description: '{{ doc("msrs_rto_deviations_charge") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}
      - {name: legacy_bal_opres_charge, description: '{{ doc("msrs_legacy_bal_opres_charge") }}'}
      - {name: east_reliability_charge, description: '{{ doc("msrs_east_reliability_charge") }}'}
      - {name: west_reliability_charge, description: '{{ doc("msrs_west_reliability_charge") }}'}
      - {name: east_deviations_charge, description: '{{ doc("msrs_east_deviations_charge") }}'}
      - {name: west_deviations_charge, description: '{{ doc("msrs_west_deviations_charge") }}'}
      - {name: total_pjm_bal_opres_credit, description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'}
      - {name: generator_deviation, description: '{{ doc("msrs_generator_deviation") }}'}
      - {name: injection_deviation, description: '{{ doc("msrs_injection_deviation") }}'}
      - {name: withdrawal_deviation, description: '{{ doc("msrs_withdrawal_deviation") }}'}
      - {name: total_pjm_deviations, description: '{{ doc("msrs_total_pjm_deviations") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: is_borrowed, description: '{{ doc("msrs_is_borrowed") }}'}
      - {name: published_total_pjm_da_load_plus_exports, description: '{{ doc("msrs_published_total") }}'}
      - {name: total_pjm_da_load_plus_exports_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: unmoved_total, description: '{{ doc("msrs_unmoved_total") }}'}
      - {name: unpriced_mwh, description: '{{ doc("msrs_unpriced_mwh") }}'}

  - name: chk_opres_regional_charges
    description: >-
      One row per account and day that both ORCh and the Regional Balancing report cover in one Version.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: rto_reliability_charge, description: '{{ doc("msrs_rto_reliability_charge") }}'}
      - {name: east_reliability_charge, description: '{{ doc("msrs_east_reliability_charge") }}'}
      - {name: west_reliability_charge, description: '{{ doc("msrs_west_reliability_charge") }}'}
      - {name: rto_deviations_charge, description: '{{ doc("msrs_rto_deviations_charge") }}'}
      - {name: east_deviations_charge, description: '{{ doc("msrs_east_deviations_charge") }}'}
      - {name: west_deviations_charge, description: '{{ doc("msrs_west_deviations_charge") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}

  - name: chk_our_rows
    description: >-
      One row per report row that the inputs give, or that lacks a price or a total.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: amount_column, description: '{{ doc("msrs_amount_column") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: is_priced, description: '{{ doc("msrs_is_priced") }}'}
      - {name: unpriced_mwh, description: '{{ doc("msrs_unpriced_mwh") }}'}

  - name: chk_own_figures
    description: >-
      One row per figure of a table, account, period and key, with its value or its sum.
    columns:
      - {name: figure_id, description: '{{ doc("msrs_figure_id") }}'}
      - {name: grain, description: '{{ doc("msrs_grain") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: slot, description: '{{ doc("msrs_slot") }}'}
      - {name: match_key, description: '{{ doc("msrs_match_key") }}'}
      - {name: figure, description: "The value or the sum."}
      - {name: places, description: "The files and lines of the rows that gave it."}
      - {name: conflict, description: "Which rows disagree, if some do, and what tells them apart."}
      - {name: whole, description: "The figure as a whole number of the last place that its column has."}

  - name: chk_recompute_doubts
    description: >-
      One row per day on which a report that one of the five sums has charges, and that one has no row.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: amount, description: '{{ doc("msrs_caution_amount") }}'}
      - {name: kind, description: '{{ doc("msrs_caution_kind") }}'}
      - {name: about, description: "A word that tells the doubts of a line apart."}
      - {name: is_certain, description: "Whether the doubt holds whatever the bill has."}
      - {name: message, description: '{{ doc("msrs_caution_message") }}'}

  - name: chk_recompute_issues
    description: >-
      One row per warning about what the check handed to the subjects, such as figures that were borrowed from the
      downloads.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: chk_shared_rows
    description: >-
      One row per look-up or sum, and row that cannot be given its quantity because another row would get it too.
    columns:
      - {name: link_id, description: '{{ doc("msrs_link_id") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: chk_source_days
    description: >-
      One row per look-up or sum, account, and day or whole month that its table or report counts for.
    columns:
      - {name: link_id, description: '{{ doc("msrs_link_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: slot, description: '{{ doc("msrs_slot") }}'}

  - name: chk_stand_in_amounts
    description: >-
      One row per account and month of DaORCong, with the month's sum of 1370.01 as PJM printed it.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}

  - name: chk_tier2_determinants
    description: >-
      The determinants of LRTier2Cr in a check: our rows, with the prices that the inputs lack, and the rows of the
      downloads.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: registration_id, description: '{{ doc("msrs_registration_id") }}'}
      - {name: edc_account_number, description: '{{ doc("msrs_edc_account_number") }}'}
      - {name: end_use_customer, description: '{{ doc("msrs_end_use_customer") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}
      - {name: srmcp, description: '{{ doc("msrs_srmcp") }}'}
      - {name: dsr_tier2_pjm_scheduled, description: '{{ doc("msrs_dsr_tier2_pjm_scheduled") }}'}
      - {name: dsr_tier2_pjm_added_mwh, description: '{{ doc("msrs_dsr_tier2_pjm_added_mwh") }}'}
      - {name: dsr_tier2_self_scheduled_mwh, description: '{{ doc("msrs_dsr_tier2_self_scheduled_mwh") }}'}
      - {name: dsr_tier2_shortfall, description: '{{ doc("msrs_dsr_tier2_shortfall") }}'}
      - {name: dsr_synch_res_offer_amount, description: '{{ doc("msrs_dsr_synch_res_offer_amount") }}'}
      - {name: dsr_synch_res_loc_cr_added, description: '{{ doc("msrs_dsr_synch_res_loc_cr_added") }}'}
      - {name: is_borrowed, description: '{{ doc("msrs_is_borrowed") }}'}
      - {name: unpriced_mwh, description: '{{ doc("msrs_unpriced_mwh") }}'}

  - name: chk_unsummed_rows
    description: >-
      One row per cell that sums another report, and stands as printed because that report's rows are not in the check.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
