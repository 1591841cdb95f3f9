models:
  - name: chk_awaited_adjustments
    description: >-
      One row per checked line that PJM has restated, and whose adjustment is still to come in part or in whole.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: "The billed amount less the Version that stands."}
      - {name: restated_on, description: '{{ doc("msrs_restated_at") }}'}
      - {name: is_overdue, description: "Whether it is in the member's favour, and two later statements lack it."}
      - {name: file, description: "The last statement that lacks the adjustment."}
      - {name: is_late, description: "Whether two statements since the restatement have left a refund unpaid."}
      - {name: missing_month, description: "The first later month whose statement is not in the folder."}

  - name: chk_billed_days
    description: >-
      One row per account, line item and day that a bill has reached, and one for the month's monthly amounts.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: billed, description: '{{ doc("msrs_billed") }}'}
      - {name: is_set_aside, description: "Whether the day is on a month-to-date bill, and no data covers it."}
      - {name: restated, description: '{{ doc("msrs_unadjusted") }}'}
      - {name: displaced_file, description: "The bill that has the day, if it is not one that stands."}

  - name: chk_billed_months
    description: >-
      One row per account, source month and line item of the bills, with its adjustments and our amount for its days.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: billed_name, description: '{{ doc("msrs_billed_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: billed, description: '{{ doc("msrs_billed") }}'}
      - {name: adjustments, description: '{{ doc("msrs_adjustments") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - {name: restated_by_day, description: '{{ doc("msrs_restated_by_day") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: line_note, description: '{{ doc("msrs_line_note") }}'}
      - {name: adding_report, description: '{{ doc("msrs_adding_report") }}'}
      - {name: has_statement, description: '{{ doc("msrs_has_statement") }}'}
      - {name: is_reached, description: '{{ doc("msrs_is_reached") }}'}
      - {name: is_summed, description: '{{ doc("msrs_is_summed") }}'}
      - {name: absent_note, description: '{{ doc("msrs_absent_note") }}'}
      - {name: is_cut, description: '{{ doc("msrs_is_cut") }}'}
      - {name: has_data, description: '{{ doc("msrs_has_data") }}'}
      - {name: has_daily_data, description: '{{ doc("msrs_has_daily_data") }}'}
      - {name: own_adjustments, description: '{{ doc("msrs_own_adjustments") }}'}
      - {name: adjustment_count, description: '{{ doc("msrs_adjustment_count") }}'}
      - {name: days_billed, description: '{{ doc("msrs_days_billed") }}'}
      - {name: days_covered, description: '{{ doc("msrs_days_covered") }}'}
      - {name: rounded_by_month, description: '{{ doc("msrs_rounded_by_month") }}'}
      - {name: rounded_by_day, description: '{{ doc("msrs_rounded_by_day") }}'}
      - {name: billed_not_covered, description: '{{ doc("msrs_billed_not_covered") }}'}
      - {name: billed_monthly, description: '{{ doc("msrs_billed_monthly") }}'}
      - {name: added, description: '{{ doc("msrs_added") }}'}
      - {name: needs_steps, description: '{{ doc("msrs_needs_steps") }}'}
      - {name: is_off_ours, description: "Whether the bill differs from our amount for the covered days by more than the tolerance."}
      - {name: is_monthly_set_aside, description: '{{ doc("msrs_is_monthly_set_aside") }}'}
      - {name: billed_at, description: '{{ doc("msrs_billed_at") }}'}
      - {name: adjusted_at, description: "When the last bill with an adjustment of the line was created."}

  - name: chk_compared_days
    description: >-
      One row per billed day or monthly amount that is not set aside, with our amount.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: is_covered, description: '{{ doc("msrs_is_covered") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_amount") }}'}

  - name: chk_day_coverage
    description: >-
      One row per report, billed account and day that a download or the inputs have data for.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_covered, description: '{{ doc("msrs_is_covered") }}'}
      - {name: is_downloaded, description: '{{ doc("msrs_is_downloaded") }}'}
      - {name: is_in_inputs, description: "Whether the inputs alone cover the day."}

  - name: chk_doubts
    description: >-
      One row per line and reason why its evidence is not whole. PJM is not blamed for what the bill then has beyond our
      amount.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: kind, description: '{{ doc("msrs_caution_kind") }}'}
      - {name: about, description: "A word or a column number that tells the doubts of a line apart."}
      - {name: is_certain, description: "Whether the doubt holds whatever the bill has."}
      - {name: amount, description: '{{ doc("msrs_caution_amount") }}'}
      - {name: on_billed_days, description: "The part of the amount on the days that the bill is compared on."}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: message, description: '{{ doc("msrs_caution_message") }}'}
      - {name: is_billed, description: "Whether it concerns a day that the bill is compared on."}

  - name: chk_early_days
    description: >-
      One row per line, day and download that stands, if that was made before PJM seems to have finished the day.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: fetched_on, description: "The day on which the download was created."}

  - name: chk_line_outcomes
    description: >-
      One row per line, with the sums of its parts and what they say of it. The tie-out, the bridge and the verdict show
      its columns.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: in_reports, description: '{{ doc("msrs_in_reports") }}'}
      - {name: within_tolerance, description: '{{ doc("msrs_within_tolerance") }}'}
      - {name: in_bill, description: '{{ doc("msrs_in_bill") }}'}
      - {name: beyond_downloads, description: "What a statement has beyond the days that were downloaded."}
      - {name: set_aside, description: '{{ doc("msrs_set_aside") }}'}
      - {name: settled, description: '{{ doc("msrs_settled") }}'}
      - {name: restated, description: '{{ doc("msrs_unadjusted") }}'}
      - {name: paid, description: '{{ doc("msrs_paid_for_findings") }}'}
      - {name: left_over, description: "The adjustments that are no payment, and that no step between Versions explains."}
      - {name: billed_not_checked, description: '{{ doc("msrs_billed_not_checked") }}'}
      - {name: compared, description: "The sum of the parts that were compared with our amount."}
      - {name: checked_difference, description: '{{ doc("msrs_checked_difference") }}'}
      - {name: differs, description: "Whether that sum differs from our amount by more than the tolerance."}
      - {name: status, description: '{{ doc("msrs_status") }}'}
      - {name: has_bridge, description: "Whether the difference can be split into the parts of the bridge."}
      - {name: remaining_difference, description: '{{ doc("msrs_remaining_difference") }}'}
      - {name: unchecked, description: '{{ doc("msrs_unchecked") }}'}
      - {name: lacking_report, description: '{{ doc("msrs_lacking_report") }}'}
      - {name: share_summed, description: '{{ doc("msrs_billed_summed") }}'}
      - {name: share_recomputed, description: "The billed dollars, without their sign, that were recomputed."}
      - {name: share_not_checked, description: "The billed dollars, without their sign, that were not checked."}
      - {name: outcome, description: '{{ doc("msrs_outcome") }}'}
      - {name: share_verified, description: "The recomputed dollars that rest on no figure that was taken on trust."}

  - name: chk_line_parts
    description: >-
      The ledger. It has one row per line and part of its dollars, and a line's parts add up to what was billed.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: part_name, description: '{{ doc("msrs_part_name") }}'}
      - {name: part, description: "Where the dollars are. They are `tied`, `within_tolerance`, in a `finding`, in a `caution`, in a `balance`, or `not_checked`."}
      - {name: reason, description: "The cause of a finding, the kind of a caution, or why the dollars are in that part."}
      - {name: in_bridge, description: "The column of the bridge that the part is in, or `computed`."}
      - {name: message, description: '{{ doc("msrs_caution_message") }}'}
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - {name: amount, description: "The dollars, with the sign that they have on the line."}
      - {name: is_compared, description: "Whether the part was compared with our amount."}

  - name: chk_line_splits
    description: >-
      One row per line, which splits what the bills have beyond PJM's reports.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: restated, description: '{{ doc("msrs_unadjusted") }}'}
      - {name: paid_for_steps, description: "The adjustments that pay for a restatement, although they match no step between Versions."}
      - {name: paid_for_findings, description: '{{ doc("msrs_paid_for_findings") }}'}
      - {name: left_over, description: "The adjustments that are no payment, and that no step between Versions explains."}
      - {name: miss, description: "What the bills have beyond PJM's reports, once the other parts are set apart."}
      - {name: miss_kind, description: "What that is. It is `within_tolerance`, the caution `sum_differs` or `not_read`, or the finding `bill` or `not_downloaded`."}
      - {name: finding_cause, description: "The cause of the line's own finding, `bill` or `not_downloaded`, if it has one."}
      - {name: are_findings_paid, description: "Whether adjustments have paid all the findings on the line's reports."}
      - {name: doubt, description: "Which of the line's doubts has the miss."}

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
      - {name: has_each_day, description: "Whether each day that any download has was downloaded in this Version."}
      - {name: first_downloaded_at, description: "When the Version's first download was created."}
      - {name: last_downloaded_at, description: "When its last was."}

  - name: chk_lines
    description: >-
      One row per account, source month and line item of the bills, with all that its billed amount is compared with.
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
      - {name: own_adjustments, description: '{{ doc("msrs_own_adjustments") }}'}
      - {name: adjustment_count, description: '{{ doc("msrs_adjustment_count") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: adding_report, description: '{{ doc("msrs_adding_report") }}'}
      - {name: line_note, description: '{{ doc("msrs_line_note") }}'}
      - {name: absent_note, description: '{{ doc("msrs_absent_note") }}'}
      - {name: why_not_checked, description: "Why there is nothing to compare the line with: `no_report`, `outside_days`, `no_original`, `not_reached` or `no_data`."}
      - {name: days_billed, description: '{{ doc("msrs_days_billed") }}'}
      - {name: is_cut, description: '{{ doc("msrs_is_cut") }}'}
      - {name: is_comparable, description: "Whether the line has data, and --start and --end do not cut its statement."}
      - {name: is_summed, description: '{{ doc("msrs_is_summed") }}'}
      - {name: has_statement, description: '{{ doc("msrs_has_statement") }}'}
      - {name: needs_steps, description: '{{ doc("msrs_needs_steps") }}'}
      - {name: lacks_steps, description: '{{ doc("msrs_lacks_steps") }}'}
      - {name: lacks_version, description: '{{ doc("msrs_lacks_version") }}'}
      - {name: is_monthly_set_aside, description: '{{ doc("msrs_is_monthly_set_aside") }}'}
      - {name: restated_by_day, description: '{{ doc("msrs_restated_by_day") }}'}
      - {name: in_wrong_days, description: "What the wrong days of a month-to-date bill add up to."}
      - {name: reported, description: '{{ doc("msrs_reported") }}'}
      - {name: has_versions, description: "Whether a download of the line has a Version."}
      - {name: days_covered, description: '{{ doc("msrs_days_covered") }}'}
      - {name: computed, description: '{{ doc("msrs_computed") }}'}
      - {name: rounding_by_day, description: "What rounding each day adds to our amount, if the bill ties that way."}
      - {name: not_computed, description: "What stands for our amount and is not in `computed`, such as the rows that could not be held against the inputs."}
      - {name: is_held_to_steps, description: "Whether the adjustments are compared with the steps between Versions."}
      - {name: not_covered, description: "The billed dollars that no download or input covers."}
      - {name: monthly_without_report, description: "A month-to-date bill's monthly amount whose report was not downloaded."}
      - {name: compared_adjustments, description: "The adjustments that have something to be compared with."}
      - {name: steps, description: '{{ doc("msrs_steps") }}'}
      - {name: restated_since_original, description: '{{ doc("msrs_restated_since_original") }}'}
      - {name: has_gaps, description: "Whether the line is on a statement, and the data covers only some of its days."}
      - {name: has_wrong_day, description: "Whether one of those days is a variance."}
      - {name: agrees_with_earlier, description: '{{ doc("msrs_agrees_with_earlier") }}'}
      - {name: awaits_adjustment, description: "Whether more Versions have moved the line than it has adjustments."}
      - {name: ours, description: "Our amount for the billed days that the data covers."}
      - {name: report_gap, description: '{{ doc("msrs_report_gap") }}'}
      - {name: rounding, description: "What rounding PJM's reports by the day adds to rounding them by the month."}
      - {name: in_reports, description: '{{ doc("msrs_in_reports") }}'}
      - {name: in_sums, description: '{{ doc("msrs_in_sums") }}'}
      - {name: restated_since_nearest, description: "The line's amount in the Version that is nearest to all its bills, less its amount in the newest."}
      - {name: in_findings, description: "The sum of the findings on the reports' rows, on billed and unbilled days."}
      - {name: above_ours, description: "What PJM's reports have beyond our amount, with the differences that are within the tolerance."}
      - {name: in_accepted, description: "The sum of the findings on the reports' rows that are accepted."}
      - {name: unbilled_restated, description: "The earliest Version less the one that stands, on the unbilled days."}
      - {name: added, description: '{{ doc("msrs_added") }}'}
      - {name: allowance, description: "The most by which the line may differ."}
      - {name: lacks_original_version, description: "Whether the original bill may follow an earlier Version that was not downloaded."}
      - {name: cannot_match_adjustments, description: "Whether a Version or a statement that would explain the adjustments is not in the folder."}
      - {name: lacks_monthly_report, description: "Whether the statement may have the amount of a monthly report that was not downloaded."}
      - {name: billed_at, description: '{{ doc("msrs_billed_at") }}'}
      - {name: has_early_day, description: "Whether a billed day was downloaded unfinished, on an earlier day than the bill was made."}

  - name: chk_month_to_date_days
    description: >-
      One row per day and line item of each month-to-date or weekly bill that stands or is the newest, with our amount.
    columns:
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_newest, description: '{{ doc("msrs_is_newest") }}'}
      - {name: billed, description: '{{ doc("msrs_billed") }}'}
      - {name: is_reached, description: '{{ doc("msrs_is_reached") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: restated, description: '{{ doc("msrs_unadjusted") }}'}
      - {name: computed, description: '{{ doc("msrs_computed") }}'}
      - {name: difference, description: '{{ doc("msrs_difference") }}'}
      - {name: status, description: '{{ doc("msrs_status") }}'}
      - {name: is_variance, description: '{{ doc("msrs_is_variance") }}'}
      - {name: outcome, description: '{{ doc("msrs_outcome") }}'}
      - {name: stands, description: '{{ doc("msrs_stands") }}'}
      - {name: is_on_statement, description: "Whether a statement holds the day."}

  - name: chk_original_lines
    description: >-
      One row per bill that stands and line item of its own period, billed or only computed.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - {name: has_days, description: '{{ doc("msrs_has_days") }}'}
      - {name: is_cut, description: '{{ doc("msrs_is_cut") }}'}
      - {name: is_month_calculated, description: "Whether a month-to-date bill was created so long after its month that a monthly zero is an amount."}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: line_item_name, description: '{{ doc("msrs_line_item_name") }}'}
      - {name: billed, description: '{{ doc("msrs_billed") }}'}
      - {name: own_adjustments, description: '{{ doc("msrs_own_adjustments") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}

  - name: chk_our_days
    description: >-
      One row per account, line item and day, or month for monthly amounts, with our amount and its source.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: has_data, description: '{{ doc("msrs_has_data") }}'}
      - {name: is_covered, description: '{{ doc("msrs_is_covered") }}'}
      - {name: is_summed, description: '{{ doc("msrs_is_summed") }}'}
      - {name: is_stand_in, description: '{{ doc("msrs_is_stand_in") }}'}
      - {name: has_addition, description: '{{ doc("msrs_has_addition") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: added, description: '{{ doc("msrs_added") }}'}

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

  - name: chk_report_gaps
    description: >-
      One row per account, line item and checked day or month: how far PJM's reports are from ours, and how much of that
      is findings.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: report_gap, description: '{{ doc("msrs_report_gap") }}'}
      - {name: not_checked, description: '{{ doc("msrs_not_checked") }}'}
      - {name: in_reports, description: '{{ doc("msrs_in_reports") }}'}
      - {name: in_sums, description: '{{ doc("msrs_in_sums") }}'}
      - {name: billing_allowance, description: '{{ doc("msrs_billing_allowance") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}

  - name: chk_reported_months
    description: >-
      One row per account, month and line item of the downloads, with its amount in the earliest Version and in the one
      that stands. The unbilled days are those that no original bill in the folder has reached.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: reported, description: '{{ doc("msrs_reported") }}'}
      - {name: unbilled_earliest, description: "The earliest Version's amount on the unbilled days."}
      - {name: unbilled_restated_by_day, description: "The same, with each day rounded to the cent."}
      - {name: in_findings, description: "The sum of the findings on the reports' rows, on billed and unbilled days."}
      - {name: above_ours, description: "What PJM's reports have beyond our amount, with the differences that are within the tolerance."}
      - {name: in_accepted, description: "The sum of the findings on the reports' rows that are accepted."}
      - {name: unbilled_ours, description: "Our amount on the unbilled days, less the findings within a summed amount."}
      - {name: unbilled_restated, description: "The earliest Version less the one that stands, on the unbilled days."}
      - {name: is_inferred, description: '{{ doc("msrs_is_inferred") }}'}
      - {name: first_downloaded_at, description: "When the line's first download was created."}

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
      - {name: has_each_column, description: "Whether the line has a formula, and the month's downloads have all of its columns."}
      - {name: is_covered, description: '{{ doc("msrs_is_covered") }}'}

  - name: chk_summed_months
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

  - name: chk_trusted_months
    description: One row per account, month and line with recomputed dollars that a bill has reached.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: on_trust, description: The recomputed dollars that rest on a figure which was not compared. It has no sign.}
      - {name: has_verified, description: Whether any day's dollars rest on no such figure.}

  - name: chk_trusted_days
    description: >-
      One row per account, line, day and set of printed figures that its recomputed dollars rest on.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: trusted, description: "Each such figure's report, number and name. With none, the dollars are verified."}

  - name: chk_unvouched_parts
    description: >-
      The parts of each line that the check could not vouch for. Most are zero.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: part_name, description: '{{ doc("msrs_part_name") }}'}
      - {name: part, description: "Where the dollars are. They are `tied`, `within_tolerance`, in a `finding`, in a `caution`, in a `balance`, or `not_checked`."}
      - {name: reason, description: "The kind of the caution, or why the dollars are not checked."}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: message, description: '{{ doc("msrs_caution_message") }}'}

  - name: chk_version_matches
    description: >-
      One row per billed line that has Versions, which says which of them the bills agree with.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: steps, description: '{{ doc("msrs_steps") }}'}
      - {name: all_steps, description: "What PJM changed over all the whole Versions that follow each other up to the newest."}
      - {name: agrees_with_earlier, description: '{{ doc("msrs_agrees_with_earlier") }}'}
      - {name: awaits_adjustment, description: "Whether more Versions have moved the line than it has adjustments."}
      - {name: restated_since_original, description: '{{ doc("msrs_restated_since_original") }}'}
      - {name: restated_since_nearest, description: "The line's amount in the Version that is nearest to all its bills, less its amount in the newest."}
      - {name: adjusted_from, description: '{{ doc("msrs_adjusted_from") }}'}
      - {name: adjusted_to, description: '{{ doc("msrs_adjusted_to") }}'}
      - {name: whole_versions, description: "How many Versions were downloaded with every day of the month."}
      - {name: lacks_earlier_version, description: "Whether a Version before the newest is not in the folder."}
      - {name: newest_since, description: "When the first download of the newest Version was created."}
      - {name: newest_until, description: "When its last was."}

  - name: chk_version_moves
    description: >-
      One row per account, month, line item and Version that moved the line.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: first_downloaded_at, description: "When the first download that shows the move was created."}
      - {name: moved_since, description: "By how much later Versions have moved the line."}

  - name: chk_wrong_days
    description: >-
      One row per day and line item on which the newest bill differs from PJM's own reports.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: amount, description: "What the bill has for the day beyond PJM's reports."}
      - {name: is_variance, description: '{{ doc("msrs_is_variance") }}'}
