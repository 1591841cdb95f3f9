models:
  - name: int_dasr_charges
    description: >-
      One row per origin, account and hour: the DASR credit, the obligation totals and both charges.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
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
      - {name: total_pjm_rt_load_is_published, description: '{{ doc("msrs_total_pjm_rt_load_is_published") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig_is_published, description: '{{ doc("msrs_tot_pjm_base_adj_dasr_oblig_is_published") }}'}
      - {name: total_pjm_dasr_demand_difference_is_published, description: '{{ doc("msrs_total_pjm_dasr_demand_difference_is_published") }}'}
      - {name: tot_pjm_additional_dasr_oblig_is_published, description: '{{ doc("msrs_tot_pjm_additional_dasr_oblig_is_published") }}'}
      - {name: total_pjm_dasr_credits_is_published, description: '{{ doc("msrs_total_pjm_dasr_credits_is_published") }}'}
      - {name: is_reported, description: '{{ doc("msrs_is_reported") }}'}

  - name: int_dasr_determinants
    description: >-
      One row per origin, account and hour: all that the DASR formulas need. Downloads enter here.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: dasr_load_reconciliation_energy, description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}
      - {name: dasr_demand, description: '{{ doc("msrs_dasr_demand") }}'}
      - {name: bilateral_dasr_sales, description: '{{ doc("msrs_bilateral_dasr_sales") }}'}
      - {name: bilateral_dasr_purchases, description: '{{ doc("msrs_bilateral_dasr_purchases") }}'}
      - {name: cleared_dasr_mwh, description: '{{ doc("msrs_cleared_dasr_mwh") }}'}
      - {name: dasrmcp, description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: tot_pjm_clrd_base_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: pjm_total_rt_load, description: '{{ doc("msrs_pjm_total_rt_load") }}'}
      - {name: pjm_total_base_oblig, description: '{{ doc("msrs_pjm_total_base_oblig") }}'}
      - {name: pjm_total_demand_difference, description: '{{ doc("msrs_pjm_total_demand_difference") }}'}
      - {name: pjm_total_additional_oblig, description: '{{ doc("msrs_pjm_total_additional_oblig") }}'}
      - {name: pjm_total_credits, description: '{{ doc("msrs_pjm_total_credits") }}'}
      - {name: pjm_base_dasr_obligation, description: '{{ doc("msrs_pjm_base_dasr_obligation") }}'}
      - {name: pjm_adjusted_base_dasr_oblig, description: '{{ doc("msrs_pjm_adjusted_base_dasr_oblig") }}'}
      - {name: pjm_dasr_demand_difference, description: '{{ doc("msrs_pjm_dasr_demand_difference") }}'}
      - {name: pjm_additional_dasr_obligation, description: '{{ doc("msrs_pjm_additional_dasr_obligation") }}'}

  - name: int_dasr_obligations
    description: >-
      One row per origin, account and hour: load totals, demand differences and obligations.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: dasr_load_reconciliation_energy, description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}
      - {name: dasr_demand, description: '{{ doc("msrs_dasr_demand") }}'}
      - {name: bilateral_dasr_sales, description: '{{ doc("msrs_bilateral_dasr_sales") }}'}
      - {name: bilateral_dasr_purchases, description: '{{ doc("msrs_bilateral_dasr_purchases") }}'}
      - {name: cleared_dasr_mwh, description: '{{ doc("msrs_cleared_dasr_mwh") }}'}
      - {name: dasrmcp, description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: tot_pjm_clrd_base_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: pjm_total_rt_load, description: '{{ doc("msrs_pjm_total_rt_load") }}'}
      - {name: pjm_total_base_oblig, description: '{{ doc("msrs_pjm_total_base_oblig") }}'}
      - {name: pjm_total_demand_difference, description: '{{ doc("msrs_pjm_total_demand_difference") }}'}
      - {name: pjm_total_additional_oblig, description: '{{ doc("msrs_pjm_total_additional_oblig") }}'}
      - {name: pjm_total_credits, description: '{{ doc("msrs_pjm_total_credits") }}'}
      - {name: pjm_base_dasr_obligation, description: '{{ doc("msrs_pjm_base_dasr_obligation") }}'}
      - {name: pjm_adjusted_base_dasr_oblig, description: '{{ doc("msrs_pjm_adjusted_base_dasr_oblig") }}'}
      - {name: pjm_dasr_demand_difference, description: '{{ doc("msrs_pjm_dasr_demand_difference") }}'}
      - {name: pjm_additional_dasr_obligation, description: '{{ doc("msrs_pjm_additional_dasr_obligation") }}'}
      - {name: dasr_demand_difference, description: '{{ doc("msrs_dasr_demand_difference") }}'}
      - {name: total_pjm_rt_load, description: '{{ doc("msrs_total_pjm_rt_load") }}'}
      - {name: total_pjm_dasr_demand_difference, description: '{{ doc("msrs_total_pjm_dasr_demand_difference") }}'}
      - {name: base_mwh, description: '{{ doc("msrs_base_mwh") }}'}
      - {name: additional_mwh, description: '{{ doc("msrs_additional_mwh") }}'}
      - {name: base_dasr_obligation, description: '{{ doc("msrs_base_dasr_obligation") }}'}
      - {name: additional_dasr_obligation, description: '{{ doc("msrs_additional_dasr_obligation") }}'}
      - {name: adjusted_base_dasr_oblig, description: '{{ doc("msrs_adjusted_base_dasr_oblig") }}'}

  - name: int_dasr_positions
    description: >-
      One row per account and hour with load, bids, an award or a bilateral: the account's own DASR
      quantities.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: rt_load, description: '{{ doc("msrs_rt_load") }}'}
      - {name: dasr_load_reconciliation_energy, description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}
      - {name: dasr_demand, description: '{{ doc("msrs_dasr_demand") }}'}
      - {name: bilateral_dasr_sales, description: '{{ doc("msrs_bilateral_dasr_sales") }}'}
      - {name: bilateral_dasr_purchases, description: '{{ doc("msrs_bilateral_dasr_purchases") }}'}
      - {name: cleared_dasr_mwh, description: '{{ doc("msrs_cleared_dasr_mwh") }}'}
