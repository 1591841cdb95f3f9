models:
  - name: int_da_sync_credits
    description: >-
      One row per scenario, owner, resource and hour, with the credit and the opportunity cost.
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
      - {name: opportunity_cost_branch, description: '{{ doc("msrs_opportunity_cost_branch") }}'}
      - {name: da_srmcp_cr, description: '{{ doc("msrs_da_srmcp_cr") }}'}
      - {name: da_sync_res_opp_cost, description: '{{ doc("msrs_da_sync_res_opp_cost") }}'}
      - {name: is_reported, description: '{{ doc("msrs_is_reported") }}'}

  - name: int_da_sync_determinants
    description: >-
      One row per owner, resource and hour, with all that the DASyncCr formulas need.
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

  - name: int_da_sync_line_items
    description: >-
      One row per scenario, day-ahead synchronized reserve report row and line item, with its exact amount.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
