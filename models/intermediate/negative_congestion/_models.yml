models:
  - name: int_negative_congestion_charges
    description: >-
      One row per origin, account and month: the negative congestion charge.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: days_with_totals, description: '{{ doc("msrs_days_with_totals") }}'}
      - {name: is_estimate, description: '{{ doc("msrs_is_estimate") }}'}
      - {name: mth_total_pjm_load_plus_exports_is_published, description: '{{ doc("msrs_mth_total_pjm_load_plus_exports_is_published") }}'}
      - {name: tot_neg_ex_cong, description: '{{ doc("msrs_tot_neg_ex_cong") }}'}
      - {name: mth_load_plus_exports, description: '{{ doc("msrs_mth_load_plus_exports") }}'}
      - {name: found_total, description: '{{ doc("msrs_found_total") }}'}
      - {name: found_total_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: days_moved_by, description: '{{ doc("msrs_days_moved_by") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: mth_total_pjm_load_plus_exports, description: '{{ doc("msrs_mth_total_pjm_load_plus_exports") }}'}
      - {name: neg_cong_da_opres_ch, description: '{{ doc("msrs_neg_cong_da_opres_ch") }}'}
      - {name: mth_total_pjm_load_plus_exports_is_moved, description: '{{ doc("msrs_is_moved") }}'}
      - {name: unpriced_mwh, description: '{{ doc("msrs_unpriced_mwh") }}'}
      - {name: is_reported, description: '{{ doc("msrs_is_reported") }}'}

  - name: int_negative_congestion_coverage
    description: >-
      One row per origin, account and day that the negative congestion data covers. A day of market data has no
      account.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: has_load, description: '{{ doc("msrs_has_load") }}'}
      - {name: is_whole_day, description: '{{ doc("msrs_is_whole_day") }}'}

  - name: int_negative_congestion_determinants
    description: >-
      One row per origin, account and month with negative congestion: the monthly sums of ORCh. Downloads enter
      here.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: days_with_totals, description: '{{ doc("msrs_days_with_totals") }}'}
      - {name: is_estimate, description: '{{ doc("msrs_is_estimate") }}'}
      - {name: mth_total_pjm_load_plus_exports_is_published, description: '{{ doc("msrs_mth_total_pjm_load_plus_exports_is_published") }}'}
      - {name: tot_neg_ex_cong, description: '{{ doc("msrs_tot_neg_ex_cong") }}'}
      - {name: mth_load_plus_exports, description: '{{ doc("msrs_mth_load_plus_exports") }}'}
      - {name: found_total, description: '{{ doc("msrs_found_total") }}'}
      - {name: found_total_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: days_moved_by, description: '{{ doc("msrs_days_moved_by") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}

  - name: int_negative_congestion_input_issues
    description: >-
      One row per error or warning about the negative congestion inputs and downloads. An error stops this
      subject.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: int_negative_congestion_line_items
    description: >-
      One row per origin, negative congestion report row and line item, with its exact amount. A blank figure
      counts as zero.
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

  - name: int_negative_congestion_months
    description: >-
      One row per origin, account and month: the sums of its ORCh days, and of PJM's daily totals.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: days_settled, description: '{{ doc("msrs_days_settled") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: lowest_version, description: '{{ doc("msrs_lowest_version") }}'}
      - {name: highest_version, description: '{{ doc("msrs_highest_version") }}'}
      - {name: mth_load_plus_exports, description: '{{ doc("msrs_mth_load_plus_exports") }}'}
      - {name: total_of_own_days, description: '{{ doc("msrs_total_of_own_days") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: days_with_totals, description: '{{ doc("msrs_days_with_totals") }}'}
      - {name: summed_total, description: '{{ doc("msrs_summed_total") }}'}
      - {name: days_moved_by, description: '{{ doc("msrs_days_moved_by") }}'}

  - name: int_negative_congestion_moved_totals
    description: >-
      One row per origin, account and month: the determinants, with 1370.15 moved by our accounts' differences.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: has_totals, description: '{{ doc("msrs_has_totals") }}'}
      - {name: days_with_totals, description: '{{ doc("msrs_days_with_totals") }}'}
      - {name: is_estimate, description: '{{ doc("msrs_is_estimate") }}'}
      - {name: mth_total_pjm_load_plus_exports_is_published, description: '{{ doc("msrs_mth_total_pjm_load_plus_exports_is_published") }}'}
      - {name: tot_neg_ex_cong, description: '{{ doc("msrs_tot_neg_ex_cong") }}'}
      - {name: mth_load_plus_exports, description: '{{ doc("msrs_mth_load_plus_exports") }}'}
      - {name: found_total, description: '{{ doc("msrs_found_total") }}'}
      - {name: found_total_is_printed, description: '{{ doc("msrs_is_printed") }}'}
      - {name: days_moved_by, description: '{{ doc("msrs_days_moved_by") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: mth_total_pjm_load_plus_exports, description: '{{ doc("msrs_mth_total_pjm_load_plus_exports") }}'}

  - name: int_negative_congestion_result_issues
    description: >-
      One row per error or warning about the computed negative congestion figures. An error stops this subject's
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

  - name: int_negative_congestion_skipped_rows
    description: >-
      One row per staged negative congestion row that does not count: its key is broken, or came before.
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

  - name: int_negative_congestion_downloads
    description: >-
      One row per DaORCong download, account and day that it covers, with its rank there.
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
