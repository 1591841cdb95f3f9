models:
  - name: int_opres_balancing
    description: >-
      One row per origin, account and day that has balancing charges, in either layout.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: for_reliability, description: '{{ doc("msrs_for_reliability") }}'}
      - {name: for_deviations, description: '{{ doc("msrs_for_deviations") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}
      - {name: total_pjm_bal_opres_credit, description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'}
      - {name: generator_deviation, description: '{{ doc("msrs_generator_deviation") }}'}
      - {name: injection_deviation, description: '{{ doc("msrs_injection_deviation") }}'}
      - {name: withdrawal_deviation, description: '{{ doc("msrs_withdrawal_deviation") }}'}
      - {name: total_pjm_deviations, description: '{{ doc("msrs_total_pjm_deviations") }}'}
      - {name: legacy_bal_opres_charge, description: '{{ doc("msrs_legacy_bal_opres_charge") }}'}

  - name: int_opres_charges
    description: >-
      One row per origin, account and day: the day-ahead and balancing operating reserve charges.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: total_pjm_da_opres_credit, description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'}
      - {name: found_total, description: '{{ doc("msrs_found_total") }}'}
      - {name: found_total_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: da_load, description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, description: '{{ doc("msrs_da_opres_exports") }}'}
      - {name: bal_opres_for_rel_charge, description: '{{ doc("msrs_bal_opres_for_rel_charge") }}'}
      - {name: bal_opres_for_dev_charge, description: '{{ doc("msrs_bal_opres_for_dev_charge") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}
      - {name: total_pjm_bal_opres_credit, description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'}
      - {name: generator_deviation, description: '{{ doc("msrs_generator_deviation") }}'}
      - {name: injection_deviation, description: '{{ doc("msrs_injection_deviation") }}'}
      - {name: withdrawal_deviation, description: '{{ doc("msrs_withdrawal_deviation") }}'}
      - {name: total_pjm_deviations, description: '{{ doc("msrs_total_pjm_deviations") }}'}
      - {name: legacy_bal_opres_charge, description: '{{ doc("msrs_legacy_bal_opres_charge") }}'}
      - {name: is_legacy, description: '{{ doc("msrs_is_legacy") }}'}
      - {name: published_load_plus_exports, description: '{{ doc("msrs_published_load_plus_exports") }}'}
      - {name: total_pjm_da_load_plus_exports, description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: bal_opres_charge, description: '{{ doc("msrs_bal_opres_charge") }}'}
      - {name: total_pjm_da_load_plus_exports_is_published, description: '{{ doc("msrs_total_pjm_da_load_plus_exports_is_published") }}'}
      - {name: total_pjm_da_load_plus_exports_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: unpriced_mwh, description: '{{ doc("msrs_unpriced_mwh") }}'}
      - {name: is_reported, description: '{{ doc("msrs_is_reported") }}'}

  - name: int_opres_coverage
    description: >-
      One row per origin, account and day that the operating reserve data covers. A day of market data has no
      account.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: has_load, description: '{{ doc("msrs_has_load") }}'}
      - {name: is_whole_day, description: '{{ doc("msrs_is_whole_day") }}'}

  - name: int_opres_determinants
    description: >-
      One row per origin, account and day: all that the ORCh formulas need, for both layouts. Downloads enter
      here.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: total_pjm_da_opres_credit, description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'}
      - {name: found_total, description: '{{ doc("msrs_found_total") }}'}
      - {name: found_total_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: da_load, description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, description: '{{ doc("msrs_da_opres_exports") }}'}
      - {name: bal_opres_for_rel_charge, description: '{{ doc("msrs_bal_opres_for_rel_charge") }}'}
      - {name: bal_opres_for_dev_charge, description: '{{ doc("msrs_bal_opres_for_dev_charge") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}
      - {name: total_pjm_bal_opres_credit, description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'}
      - {name: generator_deviation, description: '{{ doc("msrs_generator_deviation") }}'}
      - {name: injection_deviation, description: '{{ doc("msrs_injection_deviation") }}'}
      - {name: withdrawal_deviation, description: '{{ doc("msrs_withdrawal_deviation") }}'}
      - {name: total_pjm_deviations, description: '{{ doc("msrs_total_pjm_deviations") }}'}
      - {name: legacy_bal_opres_charge, description: '{{ doc("msrs_legacy_bal_opres_charge") }}'}
      - {name: is_legacy, description: '{{ doc("msrs_is_legacy") }}'}

  - name: int_opres_input_issues
    description: >-
      One row per error or warning about the operating reserve inputs and downloads. An error stops this subject.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: int_opres_line_items
    description: >-
      One row per origin, operating reserve report row and line item, with its exact amount. A blank figure counts
      as zero.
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

  - name: int_opres_moved_totals
    description: >-
      One row per origin, account and day: the determinants, with 1370.13 moved by our accounts' differences.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: total_pjm_da_opres_credit, description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'}
      - {name: found_total, description: '{{ doc("msrs_found_total") }}'}
      - {name: found_total_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: da_load, description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, description: '{{ doc("msrs_da_opres_exports") }}'}
      - {name: bal_opres_for_rel_charge, description: '{{ doc("msrs_bal_opres_for_rel_charge") }}'}
      - {name: bal_opres_for_dev_charge, description: '{{ doc("msrs_bal_opres_for_dev_charge") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}
      - {name: total_pjm_bal_opres_credit, description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'}
      - {name: generator_deviation, description: '{{ doc("msrs_generator_deviation") }}'}
      - {name: injection_deviation, description: '{{ doc("msrs_injection_deviation") }}'}
      - {name: withdrawal_deviation, description: '{{ doc("msrs_withdrawal_deviation") }}'}
      - {name: total_pjm_deviations, description: '{{ doc("msrs_total_pjm_deviations") }}'}
      - {name: legacy_bal_opres_charge, description: '{{ doc("msrs_legacy_bal_opres_charge") }}'}
      - {name: is_legacy, description: '{{ doc("msrs_is_legacy") }}'}
      - {name: published_load_plus_exports, description: '{{ doc("msrs_published_load_plus_exports") }}'}

  - name: int_opres_result_issues
    description: >-
      One row per error or warning about the computed operating reserve figures. An error stops this subject's
      marts.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: int_opres_settings
    description: >-
      One row: whether the operating reserve inputs are the whole market, and whether this run is a check.
    columns:
      - {name: is_check, description: '{{ doc("msrs_is_check") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}

  - name: int_opres_skipped_rows
    description: >-
      One row per staged operating reserve row that does not count: its key is broken, or came before.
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

  - name: int_opres_downloads
    description: >-
      One row per ORCh download, account and day that it covers, with its rank there.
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

  - name: int_opres_regional_charges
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
