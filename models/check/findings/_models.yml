models:
  - name: chk_bill_findings
    description: >-
      One row per finding on a whole line: the bill's own error, a statement with days that were not downloaded, or a
      refund that is overdue.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: amount, description: '{{ doc("msrs_finding_amount") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_side") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_side") }}'}
      - {name: day_count, description: '{{ doc("msrs_day_count") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_day_found") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_day_found") }}'}
      - {name: day_labels, description: '{{ doc("msrs_day_labels") }}'}
      - {name: is_against_inputs, description: '{{ doc("msrs_is_against_inputs") }}'}
      - {name: adjustment_count, description: '{{ doc("msrs_adjustment_count") }}'}

  - name: chk_current_findings
    description: >-
      One row per finding of this check, of a report or of a bill, with its ID.
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: root_columns, description: '{{ doc("msrs_root_columns") }}'}
      - {name: amount, description: '{{ doc("msrs_finding_amount") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_side") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_side") }}'}
      - {name: pjm_version, description: '{{ doc("msrs_pjm_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_day_found") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_day_found") }}'}
      - {name: day_count, description: '{{ doc("msrs_day_count") }}'}
      - {name: day_labels, description: '{{ doc("msrs_day_labels") }}'}
      - {name: is_against_inputs, description: '{{ doc("msrs_is_against_inputs") }}'}
      - {name: adjustment_count, description: '{{ doc("msrs_adjustment_count") }}'}
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}
      - {name: root_names, description: '{{ doc("msrs_root_names") }}'}

  - name: chk_earlier_findings
    description: >-
      One row per finding of the last check that had not cleared, with whether this check could have found it.
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: root_columns, description: '{{ doc("msrs_root_columns") }}'}
      - {name: whole_amount, description: '{{ doc("msrs_whole_amount") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_side") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_side") }}'}
      - {name: pjm_version, description: '{{ doc("msrs_pjm_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_day_found") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_day_found") }}'}
      - {name: day_count, description: '{{ doc("msrs_day_count") }}'}
      - {name: day_labels, description: '{{ doc("msrs_day_labels") }}'}
      - {name: is_against_inputs, description: '{{ doc("msrs_is_against_inputs") }}'}
      - {name: adjustment_count, description: '{{ doc("msrs_adjustment_count") }}'}
      - {name: state, description: '{{ doc("msrs_state") }}'}
      - {name: first_seen, description: '{{ doc("msrs_first_seen") }}'}
      - {name: tolerance, description: '{{ doc("msrs_tolerance") }}'}
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}
      - {name: root_names, description: '{{ doc("msrs_root_names") }}'}
      - {name: downloaded_at, description: '{{ doc("msrs_downloaded_at") }}'}
      - {name: bill_precedence, description: '{{ doc("msrs_precedence") }}'}
      - {name: billed_at, description: '{{ doc("msrs_billed_at") }}'}
      - name: is_outranked
        description: Whether the download or the bill that stands ranks below the one that showed the finding.
      - name: awaits_download
        description: Whether that is the only reason why the finding cannot clear.
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: could_be_found, description: '{{ doc("msrs_could_be_found") }}'}

  - name: chk_given_inputs
    description: >-
      One row per input of a report, with whether it has rows.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: is_given, description: '{{ doc("msrs_is_given") }}'}
      - {name: is_trusted, description: '{{ doc("msrs_is_trusted") }}'}

  - name: chk_lacking_inputs
    description: >-
      One row per earlier finding for which this check lacks some input.
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}

  - name: chk_note_issues
    description: >-
      One row per error or warning about the notes.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: chk_unaccepted_consequences
    description: >-
      One row per outstanding finding that follows only from differences which the member has accepted.
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}

  - name: chk_report_findings
    description: >-
      One row per report row, line item and cause that this check finds.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: root_columns, description: '{{ doc("msrs_root_columns") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_side") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_side") }}'}
      - {name: amount, description: '{{ doc("msrs_finding_amount") }}'}

  - name: chk_report_gaps
    description: >-
      One row per account, line item and checked day or month: how far PJM's reports are from ours, and how much of
      that is findings.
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

  - name: chk_formula_findings
    description: >-
      One row per row of another report, line item and cause that the user's formulas find.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: is_stated, description: '{{ doc("msrs_is_stated") }}'}
      - {name: cause, description: '{{ doc("msrs_cause") }}'}
      - {name: root_columns, description: '{{ doc("msrs_root_columns") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_amount") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_amount") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}
      - {name: root_names, description: '{{ doc("msrs_root_names") }}'}

  - name: chk_corrections
    description: >-
      One row per earlier finding, with what PJM has done about it since.
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - {name: cleared_by, description: '{{ doc("msrs_cleared_by") }}'}

  - name: chk_finding_sources
    description: >-
      One row per finding of this check or of the last, with the best download and bill that this check has for it.
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - name: is_earlier
        description: Whether the finding is one of the last check.
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: downloaded_at, description: '{{ doc("msrs_downloaded_at") }}'}
      - {name: bill_precedence, description: '{{ doc("msrs_precedence") }}'}
      - {name: billed_at, description: '{{ doc("msrs_billed_at") }}'}

  - name: chk_row_findings
    description: >-
      One row per finding on a row of any report, with its ID, whether or not an adjustment has paid it.
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: root_columns, description: '{{ doc("msrs_root_columns") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_amount") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_amount") }}'}
      - {name: pjm_version, description: '{{ doc("msrs_pjm_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}
      - {name: root_names, description: '{{ doc("msrs_root_names") }}'}
