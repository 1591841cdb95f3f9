models:
  - name: int_negative_congestion_charges
    description: >-
      One row per scenario, account and month: the negative congestion charge.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: mth_load_plus_exports, description: '{{ doc("msrs_mth_load_plus_exports") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: tot_neg_ex_cong, description: '{{ doc("msrs_tot_neg_ex_cong") }}'}
      - {name: published_mth_total_pjm_load_plus_exports, description: '{{ doc("msrs_published_total") }}'}
      - {name: summed_total, description: '{{ doc("msrs_summed_total") }}'}
      - {name: days_with_totals, description: '{{ doc("msrs_days_with_totals") }}'}
      - {name: is_estimate, description: '{{ doc("msrs_is_estimate") }}'}
      - {name: mth_total_pjm_load_plus_exports, description: '{{ doc("msrs_mth_total_pjm_load_plus_exports") }}'}
      - {name: neg_cong_da_opres_ch, description: '{{ doc("msrs_neg_cong_da_opres_ch") }}'}
      - {name: mth_total_pjm_load_plus_exports_is_published, description: '{{ doc("msrs_mth_total_pjm_load_plus_exports_is_published") }}'}
      - {name: is_reported, description: '{{ doc("msrs_is_reported") }}'}

  - name: int_negative_congestion_determinants
    description: >-
      One row per scenario, account and month, with the monthly sums of ORCh and the month's negative congestion, if
      it has any.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: mth_load_plus_exports, description: '{{ doc("msrs_mth_load_plus_exports") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: tot_neg_ex_cong, description: '{{ doc("msrs_tot_neg_ex_cong") }}'}
      - {name: published_mth_total_pjm_load_plus_exports, description: '{{ doc("msrs_published_total") }}'}
      - {name: summed_total, description: '{{ doc("msrs_summed_total") }}'}
      - {name: days_with_totals, description: '{{ doc("msrs_days_with_totals") }}'}
      - {name: is_estimate, description: '{{ doc("msrs_is_estimate") }}'}

  - name: int_negative_congestion_line_items
    description: >-
      One row per scenario, negative congestion report row and line item, with its exact amount.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
