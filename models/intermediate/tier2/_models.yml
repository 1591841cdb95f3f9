models:
  - name: int_tier2_credits
    description: >-
      One row per scenario, account, registration and hour: the Tier 2 credits.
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
      - {name: dsr_srmcp_cr, description: '{{ doc("msrs_dsr_srmcp_cr") }}'}
      - {name: dsr_synch_res_loc_cr_cleared, description: '{{ doc("msrs_dsr_synch_res_loc_cr_cleared") }}'}
      - {name: is_reported, description: '{{ doc("msrs_is_reported") }}'}

  - name: int_tier2_determinants
    description: >-
      One row per account, registration and hour, with all that the LRTier2Cr formulas need.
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

  - name: int_tier2_line_items
    description: >-
      One row per scenario, Tier 2 report row and line item, with its exact amount.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}

  - name: int_tier2_registrations
    description: >-
      One row per registration, from the inputs or, in a check with none, from the downloads.
    columns:
      - {name: registration_id, description: '{{ doc("msrs_registration_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: edc_account_number, description: '{{ doc("msrs_edc_account_number") }}'}
      - {name: end_use_customer, description: '{{ doc("msrs_end_use_customer") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}
