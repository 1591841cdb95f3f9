models:
  - name: chk_account_names
    description: >-
      One row per account in customers, and per account that a download or bill gives the ID of.
    columns:
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: customer_name, description: '{{ doc("msrs_customer_name") }}'}

  - name: chk_accounts
    description: >-
      One row per account that the inputs, the downloads or the bills name.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: customer_name, description: '{{ doc("msrs_customer_name") }}'}

  - name: chk_cell_causes
    description: >-
      One row per cell that differs, with its cause.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: computed_over, description: '{{ doc("msrs_computed_over") }}'}
      - {name: operands, description: '{{ doc("msrs_operands") }}'}
      - {name: pjm_number, description: '{{ doc("msrs_pjm_number") }}'}
      - {name: recomputed_number, description: '{{ doc("msrs_recomputed_number") }}'}
      - {name: ours_number, description: '{{ doc("msrs_ours_number") }}'}
      - {name: ceiling, description: '{{ doc("msrs_ceiling") }}'}
      - {name: pjm_text, description: '{{ doc("msrs_pjm_text") }}'}
      - {name: ours_text, description: '{{ doc("msrs_ours_text") }}'}
      - {name: ours_is_published, description: '{{ doc("msrs_ours_is_published") }}'}
      - {name: ours_is_moved, description: '{{ doc("msrs_ours_is_moved") }}'}
      - {name: differs_from_ours, description: '{{ doc("msrs_differs_from_ours") }}'}
      - {name: breaks_formula, description: '{{ doc("msrs_breaks_formula") }}'}
      - {name: is_off_ours, description: '{{ doc("msrs_is_off_ours") }}'}
      - {name: is_above_total, description: '{{ doc("msrs_is_above_total") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: cause, description: '{{ doc("msrs_cause") }}'}

  - name: chk_cell_differences
    description: >-
      One row per downloaded cell that differs from its recomputed value or from ours, or exceeds its total.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: has_ours, description: '{{ doc("msrs_has_ours") }}'}
      - {name: pjm_number, description: '{{ doc("msrs_pjm_number") }}'}
      - {name: recomputed_number, description: '{{ doc("msrs_recomputed_number") }}'}
      - {name: ours_number, description: '{{ doc("msrs_ours_number") }}'}
      - {name: pjm_text, description: '{{ doc("msrs_pjm_text") }}'}
      - {name: ours_text, description: '{{ doc("msrs_ours_text") }}'}
      - {name: ceiling, description: '{{ doc("msrs_ceiling") }}'}
      - {name: ours_is_published, description: '{{ doc("msrs_ours_is_published") }}'}
      - {name: ours_is_moved, description: '{{ doc("msrs_ours_is_moved") }}'}
      - {name: computed_over, description: '{{ doc("msrs_computed_over") }}'}
      - {name: operands, description: '{{ doc("msrs_operands") }}'}
      - {name: differs_from_recomputed, description: '{{ doc("msrs_differs_from_recomputed") }}'}
      - {name: differs_from_ours, description: '{{ doc("msrs_differs_from_ours") }}'}
      - {name: above_total, description: '{{ doc("msrs_above_total") }}'}
      - {name: tolerance, description: '{{ doc("msrs_cell_tolerance") }}'}

  - name: chk_compared_cells
    description: >-
      One row per cell of the downloads: as printed, as recomputed from PJM's determinants, and as the inputs give
      it.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: has_ours, description: '{{ doc("msrs_has_ours") }}'}
      - {name: pjm_number, description: '{{ doc("msrs_pjm_number") }}'}
      - {name: recomputed_number, description: '{{ doc("msrs_recomputed_number") }}'}
      - {name: ours_number, description: '{{ doc("msrs_ours_number") }}'}
      - {name: pjm_text, description: '{{ doc("msrs_pjm_text") }}'}
      - {name: ours_text, description: '{{ doc("msrs_ours_text") }}'}
      - {name: ceiling, description: '{{ doc("msrs_ceiling") }}'}
      - {name: ours_is_published, description: '{{ doc("msrs_ours_is_published") }}'}
      - {name: ours_is_moved, description: '{{ doc("msrs_ours_is_moved") }}'}

  - name: chk_download_issues
    description: >-
      One row per error or warning about the downloads and their titles. An error stops the check.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: chk_download_ranks
    description: >-
      The rows of chk_download_days that the check uses: those within --start and --end, on days whose download was
      not fetched too early.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_other, description: '{{ doc("msrs_is_other") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
      - {name: download_rank, description: '{{ doc("msrs_download_rank") }}'}
      - {name: is_rival, description: '{{ doc("msrs_is_rival") }}'}

  - name: chk_download_titles
    description: >-
      One row per download or bill, with the account that its name was matched to.
    columns:
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: layout, description: '{{ doc("msrs_kind_of_file") }}'}
      - {name: title, description: '{{ doc("msrs_title") }}'}
      - {name: account_as_titled, description: '{{ doc("msrs_account_as_titled") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: accounts_matched, description: '{{ doc("msrs_accounts_matched") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
      - {name: invoice_number, description: '{{ doc("msrs_invoice_number") }}'}

  - name: chk_downloads
    description: >-
      One row per download of a report that we compute, account and day that it covers, with its rank.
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

  - name: chk_input_rows
    description: >-
      One row per staged row of the inputs, with the days that it is of.
    columns:
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}

  - name: chk_judged_cells
    description: >-
      One row per cell that differs, which says whether the difference is more than the tolerance and rounding
      allow.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: computed_over, description: '{{ doc("msrs_computed_over") }}'}
      - {name: operands, description: '{{ doc("msrs_operands") }}'}
      - {name: pjm_number, description: '{{ doc("msrs_pjm_number") }}'}
      - {name: recomputed_number, description: '{{ doc("msrs_recomputed_number") }}'}
      - {name: ours_number, description: '{{ doc("msrs_ours_number") }}'}
      - {name: ceiling, description: '{{ doc("msrs_ceiling") }}'}
      - {name: pjm_text, description: '{{ doc("msrs_pjm_text") }}'}
      - {name: ours_text, description: '{{ doc("msrs_ours_text") }}'}
      - {name: ours_is_published, description: '{{ doc("msrs_ours_is_published") }}'}
      - {name: ours_is_moved, description: '{{ doc("msrs_ours_is_moved") }}'}
      - {name: differs_from_ours, description: '{{ doc("msrs_differs_from_ours") }}'}
      - {name: breaks_formula, description: '{{ doc("msrs_breaks_formula") }}'}
      - {name: is_off_ours, description: '{{ doc("msrs_is_off_ours") }}'}
      - {name: is_above_total, description: '{{ doc("msrs_is_above_total") }}'}

  - name: chk_line_columns
    description: >-
      One row per layout, line item and column that the line's amount rests on.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: bearing, description: '{{ doc("msrs_bearing") }}'}
      - {name: is_billed, description: '{{ doc("msrs_is_billed") }}'}

  - name: chk_own_rows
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

  - name: chk_restated_cells
    description: >-
      One row per report row that changed from one download to the next in rank, and per cell of it that did.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: step, description: '{{ doc("msrs_step") }}'}
      - {name: change, description: '{{ doc("msrs_change") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}

  - name: chk_root_causes
    description: >-
      One row per root cause and line item that it bears on. That of a day is listed again for the monthly row.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, description: '{{ doc("msrs_cause") }}'}
      - {name: column_label, description: '{{ doc("msrs_column_label") }}'}
      - {name: bearing, description: '{{ doc("msrs_bearing") }}'}
      - {name: reaches_others, description: '{{ doc("msrs_reaches_others") }}'}

  - name: chk_row_amounts
    description: >-
      One row per report row of a downloaded account and line item: its amount as printed, as recomputed, and by our
      figures.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_amount") }}'}
      - {name: recomputed_amount, description: '{{ doc("msrs_recomputed_amount") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_amount") }}'}

  - name: chk_skipped_rows
    description: >-
      One row per staged row of a download, a bill or the notes that does not count, with the reason.
    columns:
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: row_key, description: '{{ doc("msrs_row_key") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: after_place, description: '{{ doc("msrs_after_place") }}'}
      - {name: earlier_row, description: '{{ doc("msrs_earlier_row") }}'}

  - name: chk_unchecked_rows
    description: >-
      One row per input row of days that no download or bill in the check covers.
    columns:
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: chk_unranked_rows
    description: >-
      One row per row of a download that ties with another for a day, where the other one lacks that row.
    columns:
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: tied_file, description: '{{ doc("msrs_tied_file") }}'}

  - name: chk_billing_reports
    description: >-
      One row per line item and report in the folder that has columns billed on it.
    columns:
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - name: is_checked
        description: Whether the report is known to be billed on the line, and is not only taken to be.

  - name: chk_days_fetched_early
    description: >-
      One row per report, account and day on which the download that stands has no rows, although a later month-to-
      date bill has an amount. No download covers such a day.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}

  - name: chk_download_days
    description: >-
      One row per download, account and day that it speaks of, with its rank there. The download of rank 1 stands. A
      monthly report's day is the first of its month.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_other, description: '{{ doc("msrs_is_other") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
      - {name: download_rank, description: '{{ doc("msrs_download_rank") }}'}
      - {name: is_rival, description: '{{ doc("msrs_is_rival") }}'}
      - {name: has_rows, description: '{{ doc("msrs_has_rows") }}'}

  - name: chk_unknown_amounts
    description: >-
      One row per account, day and billed column that one of the five reports has, and its description lacks.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
