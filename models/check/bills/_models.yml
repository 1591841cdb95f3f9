models:
  - name: chk_bill_issues
    description: >-
      One row per error or warning about the bills' lines.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: chk_bill_lines
    description: >-
      One row per line of a bill that stands, under the month that it concerns.
    columns:
      - {name: kind, description: '{{ doc("msrs_bill_kind") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: line_item_name, description: '{{ doc("msrs_line_item_name") }}'}
      - {name: is_adjustment, description: '{{ doc("msrs_is_adjustment") }}'}
      - {name: occurrence, description: '{{ doc("msrs_occurrence") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: net_amount, description: '{{ doc("msrs_net_amount") }}'}
      - {name: is_misplaced, description: '{{ doc("msrs_is_misplaced") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: is_repeat, description: '{{ doc("msrs_is_repeat") }}'}

  - name: chk_bill_parts
    description: >-
      One row per account, line item and day that a bill has reached, and one for the month's monthly amounts.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: billed, description: '{{ doc("msrs_billed") }}'}
      - {name: day_status, description: '{{ doc("msrs_day_status") }}'}
      - {name: restated, description: '{{ doc("msrs_unadjusted") }}'}

  - name: chk_bill_periods
    description: >-
      One row per bill that stands and line item of its own period, billed or only computed.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - {name: has_days, description: '{{ doc("msrs_has_days") }}'}
      - {name: is_cut, description: '{{ doc("msrs_is_cut") }}'}
      - name: is_month_calculated
        description: Whether a month-to-date bill was created so long after its month that a monthly zero is an amount.
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: line_item_name, description: '{{ doc("msrs_line_item_name") }}'}
      - {name: billed, description: '{{ doc("msrs_billed") }}'}
      - {name: own_adjustments, description: '{{ doc("msrs_own_adjustments") }}'}

  - name: chk_bill_total_faults
    description: >-
      One row per total of a bill, and day, that its lines do not add up to.
    columns:
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: printed, description: '{{ doc("msrs_printed") }}'}
      - {name: summed, description: '{{ doc("msrs_summed") }}'}

  - name: chk_bills
    description: >-
      One row per bill that has lines: its account, its period, and whether it stands.
    columns:
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: kind, description: '{{ doc("msrs_bill_kind") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
      - name: calculated_through
        description: The last day on which a zero is an amount, and cannot mean "not calculated yet".
      - {name: precedence, description: '{{ doc("msrs_precedence") }}'}
      - {name: has_days, description: '{{ doc("msrs_has_days") }}'}
      - {name: stands, description: '{{ doc("msrs_stands") }}'}
      - {name: is_rival, description: '{{ doc("msrs_is_rival") }}'}

  - name: chk_day_coverage
    description: >-
      One row per report, billed account and day that a download or the inputs have data for.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_covered, description: '{{ doc("msrs_is_covered") }}'}
      - {name: is_downloaded, description: '{{ doc("msrs_is_downloaded") }}'}
      - name: is_in_inputs
        description: Whether the inputs alone cover the day.

  - name: chk_days_not_downloaded
    description: >-
      One row per account, report and run of days that needs a download and has none.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}

  - name: chk_line_days
    description: >-
      One row per account, line item and day, or month for monthly amounts, with our amount and its source.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: has_data, description: '{{ doc("msrs_has_data") }}'}
      - {name: is_covered, description: '{{ doc("msrs_is_covered") }}'}
      - {name: is_summed, description: '{{ doc("msrs_is_summed") }}'}
      - {name: added, description: '{{ doc("msrs_added") }}'}
      - {name: is_stand_in, description: '{{ doc("msrs_is_stand_in") }}'}
      - {name: has_addition, description: '{{ doc("msrs_has_addition") }}'}

  - name: chk_line_versions
    description: >-
      One row per billed account, month, line item, Version and way of rounding, with the amount that PJM printed.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: is_rounded_by_day, description: '{{ doc("msrs_is_rounded_by_day") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: age, description: '{{ doc("msrs_age") }}'}
      - {name: later_moves, description: '{{ doc("msrs_later_moves") }}'}
      - {name: on_original, description: '{{ doc("msrs_on_original") }}'}
      - {name: off_original, description: '{{ doc("msrs_off_original") }}'}
      - {name: is_whole, description: '{{ doc("msrs_is_whole") }}'}

  - name: chk_lines_to_tie
    description: >-
      One row per line of the tie-out: how much of it can be checked, or why none can.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: billed_name, description: '{{ doc("msrs_billed_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - {name: billed, description: '{{ doc("msrs_billed") }}'}
      - {name: adjustments, description: '{{ doc("msrs_adjustments") }}'}
      - {name: rounded_by_month, description: '{{ doc("msrs_rounded_by_month") }}'}
      - {name: rounded_by_day, description: '{{ doc("msrs_rounded_by_day") }}'}
      - {name: restated_by_day, description: '{{ doc("msrs_restated_by_day") }}'}
      - {name: added, description: '{{ doc("msrs_added") }}'}
      - {name: is_summed, description: '{{ doc("msrs_is_summed") }}'}
      - {name: needs_steps, description: '{{ doc("msrs_needs_steps") }}'}
      - {name: lacks_version, description: '{{ doc("msrs_lacks_version") }}'}
      - {name: agrees_with_earlier, description: '{{ doc("msrs_agrees_with_earlier") }}'}
      - {name: line_note, description: '{{ doc("msrs_line_note") }}'}
      - {name: absent_note, description: '{{ doc("msrs_absent_note") }}'}
      - {name: adding_report, description: '{{ doc("msrs_adding_report") }}'}
      - {name: days_billed, description: '{{ doc("msrs_days_billed") }}'}
      - {name: has_formula, description: '{{ doc("msrs_has_formula") }}'}
      - {name: not_recomputed, description: '{{ doc("msrs_not_recomputed") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: lacks_steps, description: '{{ doc("msrs_lacks_steps") }}'}
      - {name: steps, description: '{{ doc("msrs_steps") }}'}
      - {name: days_covered, description: '{{ doc("msrs_days_covered") }}'}
      - {name: is_monthly_set_aside, description: '{{ doc("msrs_is_monthly_set_aside") }}'}
      - {name: billed_not_covered, description: '{{ doc("msrs_billed_not_covered") }}'}
      - {name: why_not_checked, description: '{{ doc("msrs_why_not_checked") }}'}

  - name: chk_printed_days
    description: >-
      One row per download, account, day and line item, with the amount that PJM printed.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: download_rank, description: '{{ doc("msrs_download_rank") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: is_other, description: '{{ doc("msrs_is_other") }}'}
      - {name: is_inferred, description: '{{ doc("msrs_is_inferred") }}'}

  - name: chk_tied_days
    description: >-
      One row per bill with days that stands or is the newest, line item and day, with our amount.
    columns:
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: stands, description: '{{ doc("msrs_stands") }}'}
      - {name: is_newest, description: '{{ doc("msrs_is_newest") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: is_reached, description: '{{ doc("msrs_is_reached") }}'}
      - {name: billed, description: '{{ doc("msrs_billed") }}'}
      - {name: computed, description: '{{ doc("msrs_computed") }}'}
      - {name: status, description: '{{ doc("msrs_status") }}'}
      - {name: restated, description: '{{ doc("msrs_unadjusted") }}'}

  - name: chk_tied_lines
    description: >-
      One row per account, month and line item of the bills, with its adjustments and our amounts.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: billed_name, description: '{{ doc("msrs_billed_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: is_cut, description: '{{ doc("msrs_is_cut") }}'}
      - {name: billed, description: '{{ doc("msrs_billed") }}'}
      - {name: adjustments, description: '{{ doc("msrs_adjustments") }}'}
      - {name: own_adjustments, description: '{{ doc("msrs_own_adjustments") }}'}
      - {name: adjustment_count, description: '{{ doc("msrs_adjustment_count") }}'}
      - {name: has_statement, description: '{{ doc("msrs_has_statement") }}'}
      - {name: is_reached, description: '{{ doc("msrs_is_reached") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - {name: days_billed, description: '{{ doc("msrs_days_billed") }}'}
      - {name: days_covered, description: '{{ doc("msrs_days_covered") }}'}
      - {name: needs_steps, description: '{{ doc("msrs_needs_steps") }}'}
      - {name: has_data, description: '{{ doc("msrs_has_data") }}'}
      - {name: has_daily_data, description: '{{ doc("msrs_has_daily_data") }}'}
      - {name: is_summed, description: '{{ doc("msrs_is_summed") }}'}
      - {name: has_addition, description: '{{ doc("msrs_has_addition") }}'}
      - {name: rounded_by_month, description: '{{ doc("msrs_rounded_by_month") }}'}
      - {name: rounded_by_day, description: '{{ doc("msrs_rounded_by_day") }}'}
      - {name: billed_not_covered, description: '{{ doc("msrs_billed_not_covered") }}'}
      - {name: billed_monthly, description: '{{ doc("msrs_billed_monthly") }}'}
      - {name: added, description: '{{ doc("msrs_added") }}'}
      - {name: restated_by_day, description: '{{ doc("msrs_restated_by_day") }}'}

  - name: chk_version_matches
    description: >-
      One row per billed line that has Versions, which says which of them the bills agree with.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: steps, description: '{{ doc("msrs_steps") }}'}
      - name: all_steps
        description: What PJM changed over all the whole Versions that follow each other up to the newest.
      - {name: agrees_with_earlier, description: '{{ doc("msrs_agrees_with_earlier") }}'}
      - name: awaits_adjustment
        description: Whether more Versions have moved the line than it has adjustments.
      - {name: restated_since_original, description: '{{ doc("msrs_restated_since_original") }}'}
      - name: restated_since_nearest
        description: The line's amount in the Version that is nearest to all its bills, less its amount in the newest.

  - name: chk_summed_days
    description: >-
      One row per account, billed column of another report and day, or month, counted once. A row with no column is what
      the user's formulas change on its line.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: is_stated, description: '{{ doc("msrs_is_stated") }}'}
      - {name: is_covered, description: '{{ doc("msrs_is_covered") }}'}
      - name: has_each_column
        description: Whether the line has a formula, and the month's downloads have all of its columns.

  - name: chk_other_lines
    description: >-
      One row per account, month and line item of the other reports' billed columns, less those that the five have too.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: has_formula, description: '{{ doc("msrs_has_formula") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_amount") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_amount") }}'}
      - {name: not_recomputed, description: '{{ doc("msrs_not_recomputed") }}'}

  - name: chk_line_reports
    description: >-
      One row per line item and report that it comes from, or whose columns are numbered after it.
    columns:
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}

  - name: chk_bridged_days
    description: >-
      One row per billed day or monthly amount that a bridge splits.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: is_covered, description: '{{ doc("msrs_is_covered") }}'}
      - {name: is_downloaded, description: '{{ doc("msrs_is_downloaded") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_amount") }}'}
      - {name: report_gap, description: '{{ doc("msrs_report_gap") }}'}
      - {name: not_checked, description: '{{ doc("msrs_not_checked") }}'}
      - {name: in_reports, description: '{{ doc("msrs_in_reports") }}'}
      - {name: in_sums, description: '{{ doc("msrs_in_sums") }}'}
      - {name: billing_allowance, description: '{{ doc("msrs_billing_allowance") }}'}

  - name: chk_bill_amounts
    description: >-
      One row per line of any bill, and one more for each of its days that is not zero, with the sign that it counts
      with.
    columns:
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: line_item_name, description: '{{ doc("msrs_line_item_name") }}'}
      - {name: is_adjustment, description: '{{ doc("msrs_is_adjustment") }}'}
      - {name: source_month, description: '{{ doc("msrs_source_month") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: net_amount, description: '{{ doc("msrs_net_amount") }}'}
      - {name: is_misplaced, description: '{{ doc("msrs_is_misplaced") }}'}

  - name: chk_compared_lines
    description: >-
      One row per line of the tie-out, with what its billed amount is compared with, and what has nothing to be
      compared with.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: billed, description: '{{ doc("msrs_billed") }}'}
      - {name: is_cut, description: '{{ doc("msrs_is_cut") }}'}
      - {name: has_data, description: '{{ doc("msrs_has_data") }}'}
      - {name: is_summed, description: '{{ doc("msrs_is_summed") }}'}
      - {name: has_statement, description: '{{ doc("msrs_has_statement") }}'}
      - {name: lacks_steps, description: '{{ doc("msrs_lacks_steps") }}'}
      - name: has_gaps
        description: Whether the line is on a statement, and the data covers only some of its days.
      - name: not_covered
        description: The billed dollars that no download or input covers.
      - name: monthly_without_report
        description: A month-to-date bill's monthly amount whose report was not downloaded.
      - name: adjustments
        description: The adjustments that have something to be compared with.
      - {name: steps, description: '{{ doc("msrs_steps") }}'}
      - name: is_restated_by_day
        description: Whether some days of a month-to-date bill agree with an earlier download.
      - {name: restated_since_original, description: '{{ doc("msrs_restated_since_original") }}'}
      - name: ours
        description: Our amount for the billed days that the data covers.
      - {name: report_gap, description: '{{ doc("msrs_report_gap") }}'}
      - name: rounding
        description: What rounding PJM's reports by the day adds to rounding them by the month.
      - {name: in_reports, description: '{{ doc("msrs_in_reports") }}'}
      - {name: in_sums, description: '{{ doc("msrs_in_sums") }}'}
      - {name: added, description: '{{ doc("msrs_added") }}'}
      - name: in_unknown_columns
        description: What the billed days have in billed columns that are new to us.
      - name: allowance
        description: The most by which the line may differ.
