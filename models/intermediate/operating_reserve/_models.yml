models:
  - name: int_opres_charges
    description: >-
      One row per scenario, account and day: the day-ahead and balancing operating reserve charges.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: total_pjm_da_opres_credit, description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'}
      - {name: published_total_pjm_da_load_plus_exports, description: '{{ doc("msrs_published_total") }}'}
      - {name: da_load, description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, description: '{{ doc("msrs_da_opres_exports") }}'}
      - {name: rto_reliability_charge, description: '{{ doc("msrs_rto_reliability_charge") }}'}
      - {name: east_reliability_charge, description: '{{ doc("msrs_east_reliability_charge") }}'}
      - {name: west_reliability_charge, description: '{{ doc("msrs_west_reliability_charge") }}'}
      - {name: rto_deviations_charge, description: '{{ doc("msrs_rto_deviations_charge") }}'}
      - {name: east_deviations_charge, description: '{{ doc("msrs_east_deviations_charge") }}'}
      - {name: west_deviations_charge, description: '{{ doc("msrs_west_deviations_charge") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}
      - {name: total_pjm_bal_opres_credit, description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'}
      - {name: generator_deviation, description: '{{ doc("msrs_generator_deviation") }}'}
      - {name: injection_deviation, description: '{{ doc("msrs_injection_deviation") }}'}
      - {name: withdrawal_deviation, description: '{{ doc("msrs_withdrawal_deviation") }}'}
      - {name: total_pjm_deviations, description: '{{ doc("msrs_total_pjm_deviations") }}'}
      - {name: legacy_bal_opres_charge, description: '{{ doc("msrs_legacy_bal_opres_charge") }}'}
      - {name: total_pjm_da_load_plus_exports, description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'}
      - {name: bal_opres_for_rel_charge, description: '{{ doc("msrs_bal_opres_for_rel_charge") }}'}
      - {name: bal_opres_for_dev_charge, description: '{{ doc("msrs_bal_opres_for_dev_charge") }}'}
      - {name: is_legacy, description: '{{ doc("msrs_is_legacy") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: bal_opres_charge, description: '{{ doc("msrs_bal_opres_charge") }}'}
      - {name: total_pjm_da_load_plus_exports_is_published, description: '{{ doc("msrs_total_pjm_da_load_plus_exports_is_published") }}'}
      - {name: is_reported, description: '{{ doc("msrs_is_reported") }}'}

  - name: int_opres_determinants
    description: >-
      One row per account and day, with all that the ORCh formulas need in either layout.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: total_pjm_da_opres_credit, description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'}
      - {name: published_total_pjm_da_load_plus_exports, description: '{{ doc("msrs_published_total") }}'}
      - {name: da_load, description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, description: '{{ doc("msrs_da_opres_exports") }}'}
      - {name: rto_reliability_charge, description: '{{ doc("msrs_rto_reliability_charge") }}'}
      - {name: east_reliability_charge, description: '{{ doc("msrs_east_reliability_charge") }}'}
      - {name: west_reliability_charge, description: '{{ doc("msrs_west_reliability_charge") }}'}
      - {name: rto_deviations_charge, description: '{{ doc("msrs_rto_deviations_charge") }}'}
      - {name: east_deviations_charge, description: '{{ doc("msrs_east_deviations_charge") }}'}
      - {name: west_deviations_charge, description: '{{ doc("msrs_west_deviations_charge") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}
      - {name: total_pjm_bal_opres_credit, description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'}
      - {name: generator_deviation, description: '{{ doc("msrs_generator_deviation") }}'}
      - {name: injection_deviation, description: '{{ doc("msrs_injection_deviation") }}'}
      - {name: withdrawal_deviation, description: '{{ doc("msrs_withdrawal_deviation") }}'}
      - {name: total_pjm_deviations, description: '{{ doc("msrs_total_pjm_deviations") }}'}
      - {name: legacy_bal_opres_charge, description: '{{ doc("msrs_legacy_bal_opres_charge") }}'}

  - name: int_opres_line_items
    description: >-
      One row per scenario, operating reserve report row and line item, with its exact amount.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}

  - name: int_opres_settings
    description: >-
      One row, which says whether the operating reserve inputs are the whole market.
    columns:
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
