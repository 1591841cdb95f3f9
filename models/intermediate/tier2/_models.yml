models:
  - name: int_tier2_coverage
    description: >-
      One row per origin, account and day that the Tier 2 data covers. A day of market data has no account.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: has_load, description: '{{ doc("msrs_has_load") }}'}
      - {name: is_whole_day, description: '{{ doc("msrs_is_whole_day") }}'}

  - name: int_tier2_credits
    description: >-
      One row per origin, account, registration and hour: the Tier 2 credits.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: registration_id, description: '{{ doc("msrs_registration_id") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: is_price_borrowed, description: '{{ doc("msrs_is_price_borrowed") }}'}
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
      - {name: unpriced_mwh, description: '{{ doc("msrs_unpriced_mwh") }}'}
      - {name: is_reported, description: '{{ doc("msrs_is_reported") }}'}

  - name: int_tier2_determinants
    description: >-
      One row per origin, account, registration and hour: all that the LRTier2Cr formulas need. Downloads enter
      here.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: registration_id, description: '{{ doc("msrs_registration_id") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: is_price_borrowed, description: '{{ doc("msrs_is_price_borrowed") }}'}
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

  - name: int_tier2_input_issues
    description: >-
      One row per error or warning about the Tier 2 inputs and downloads. An error stops this subject.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: int_tier2_line_items
    description: >-
      One row per origin, Tier 2 report row and line item, with its exact amount. A blank figure counts as zero.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}

  - name: int_tier2_result_issues
    description: >-
      One row per error or warning about the computed Tier 2 figures. An error stops this subject's marts.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: int_tier2_skipped_rows
    description: >-
      One row per staged Tier 2 row that does not count: its key is broken, or came before.
    columns:
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: row_key, description: '{{ doc("msrs_row_key") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: row_version, description: '{{ doc("msrs_row_version") }}'}
      - {name: earlier_row, description: '{{ doc("msrs_earlier_row") }}'}

  - name: int_tier2_downloads
    description: >-
      One row per LRTier2Cr download, account and day that it covers, with its rank there.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
      - {name: download_rank, description: '{{ doc("msrs_download_rank") }}'}
      - {name: is_rival, description: '{{ doc("msrs_is_rival") }}'}
