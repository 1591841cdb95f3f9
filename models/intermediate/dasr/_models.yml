models:
  - name: int_dasr_charges
    description: >-
      One row per scenario, account and hour: every DASRChCr figure, with the obligation totals and both charges.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: total_pjm_rt_load, description: '{{ doc("msrs_total_pjm_rt_load") }}'}
      - {name: base_dasr_obligation, description: '{{ doc("msrs_base_dasr_obligation") }}'}
      - {name: bilateral_dasr_sales, description: '{{ doc("msrs_bilateral_dasr_sales") }}'}
      - {name: bilateral_dasr_purchases, description: '{{ doc("msrs_bilateral_dasr_purchases") }}'}
      - {name: adjusted_base_dasr_oblig, description: '{{ doc("msrs_adjusted_base_dasr_oblig") }}'}
      - {name: dasr_demand, description: '{{ doc("msrs_dasr_demand") }}'}
      - {name: dasr_load_reconciliation_energy, description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}
      - {name: dasr_demand_difference, description: '{{ doc("msrs_dasr_demand_difference") }}'}
      - {name: total_pjm_dasr_demand_difference, description: '{{ doc("msrs_total_pjm_dasr_demand_difference") }}'}
      - {name: additional_dasr_obligation, description: '{{ doc("msrs_additional_dasr_obligation") }}'}
      - {name: cleared_dasr_mwh, description: '{{ doc("msrs_cleared_dasr_mwh") }}'}
      - {name: dasr_credit, description: '{{ doc("msrs_dasr_credit") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: dasrmcp, description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: tot_pjm_clrd_base_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig, description: '{{ doc("msrs_tot_pjm_base_adj_dasr_oblig") }}'}
      - {name: tot_pjm_additional_dasr_oblig, description: '{{ doc("msrs_tot_pjm_additional_dasr_oblig") }}'}
      - {name: total_pjm_dasr_credits, description: '{{ doc("msrs_total_pjm_dasr_credits") }}'}
      - {name: base_dasr_charge, description: '{{ doc("msrs_base_dasr_charge") }}'}
      - {name: additional_dasr_charge, description: '{{ doc("msrs_additional_dasr_charge") }}'}
      - {name: total_pjm_rt_load_is_published, description: '{{ doc("msrs_total_pjm_rt_load_is_published") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig_is_published, description: '{{ doc("msrs_tot_pjm_base_adj_dasr_oblig_is_published") }}'}
      - {name: total_pjm_dasr_demand_difference_is_published, description: '{{ doc("msrs_total_pjm_dasr_demand_difference_is_published") }}'}
      - {name: tot_pjm_additional_dasr_oblig_is_published, description: '{{ doc("msrs_tot_pjm_additional_dasr_oblig_is_published") }}'}
      - {name: total_pjm_dasr_credits_is_published, description: '{{ doc("msrs_total_pjm_dasr_credits_is_published") }}'}
      - {name: is_reported, description: '{{ doc("msrs_is_reported") }}'}

  - name: int_dasr_demand_differences
    description: >-
      One row per scenario, account and hour: the determinants, with the demand difference.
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
      - {name: dasr_demand_difference, description: '{{ doc("msrs_dasr_demand_difference") }}'}

  - name: int_dasr_determinants
    description: >-
      One row per account and hour, with the account's own DASR quantities.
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

  - name: int_dasr_line_items
    description: >-
      One row per scenario, DASR report row and line item, with its exact amount.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}

  - name: int_dasr_market
    description: >-
      One row per hour, with the price, the MWh that cleared, and the PJM totals that were published.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: dasrmcp, description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: tot_pjm_clrd_base_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: published_total_pjm_rt_load, description: '{{ doc("msrs_published_total") }}'}
      - {name: published_tot_pjm_base_adj_dasr_oblig, description: '{{ doc("msrs_published_total") }}'}
      - {name: published_total_pjm_dasr_demand_difference, description: '{{ doc("msrs_published_total") }}'}
      - {name: published_tot_pjm_additional_dasr_oblig, description: '{{ doc("msrs_published_total") }}'}
      - {name: published_total_pjm_dasr_credits, description: '{{ doc("msrs_published_total") }}'}

  - name: int_dasr_obligations
    description: >-
      One row per scenario, account and hour: the load totals, the demand difference, the obligations and the
      credit.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: total_pjm_rt_load, description: '{{ doc("msrs_total_pjm_rt_load") }}'}
      - {name: base_dasr_obligation, description: '{{ doc("msrs_base_dasr_obligation") }}'}
      - {name: bilateral_dasr_sales, description: '{{ doc("msrs_bilateral_dasr_sales") }}'}
      - {name: bilateral_dasr_purchases, description: '{{ doc("msrs_bilateral_dasr_purchases") }}'}
      - {name: adjusted_base_dasr_oblig, description: '{{ doc("msrs_adjusted_base_dasr_oblig") }}'}
      - {name: dasr_demand, description: '{{ doc("msrs_dasr_demand") }}'}
      - {name: dasr_load_reconciliation_energy, description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}
      - {name: dasr_demand_difference, description: '{{ doc("msrs_dasr_demand_difference") }}'}
      - {name: total_pjm_dasr_demand_difference, description: '{{ doc("msrs_total_pjm_dasr_demand_difference") }}'}
      - {name: additional_dasr_obligation, description: '{{ doc("msrs_additional_dasr_obligation") }}'}
      - {name: cleared_dasr_mwh, description: '{{ doc("msrs_cleared_dasr_mwh") }}'}
      - {name: dasr_credit, description: '{{ doc("msrs_dasr_credit") }}'}

  - name: int_dasr_settings
    description: >-
      One row, which says whether the DASR inputs are the whole market.
    columns:
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
