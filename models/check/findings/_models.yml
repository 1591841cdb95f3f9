models:
  - name: chk_account_reach
    description: >-
      One row per account with an hourly or daily download, with the last day that one covers.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - {name: age, description: "How many days ago that day was, in Eastern time."}
      - {name: is_stale, description: "Whether that is longer ago than --max-age allows."}

  - name: chk_balances
    description: >-
      One row per line on which something is owed or was adjusted, with its stage.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: billed, description: "The original amount with every adjustment. Where no original bill is in the folder, the earliest Version stands in for it."}
      - {name: reported, description: '{{ doc("msrs_reported") }}'}
      - {name: ours, description: "Our amount for the line."}
      - {name: awaited, description: '{{ doc("msrs_awaited") }}'}
      - {name: owed, description: "What is still owed on what was checked, less what is accepted or within the tolerance. A plus is in the member's favour."}
      - {name: stage, description: "Where the money is. It is `to_dispute`, `disputed`, `accepted`, `restated`, `overdue` or `paid`."}
      - {name: since, description: "The day of the bill that has the error, of the first download of PJM's restatement, or of the bill that paid it."}
      - {name: asked, description: "What a dispute asks for, which is the findings as far as they were billed and are not paid, and an overdue refund."}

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
      - {name: adjustment_count, description: '{{ doc("msrs_adjustment_count") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_side") }}'}
      - {name: amount, description: '{{ doc("msrs_finding_amount") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_side") }}'}
      - {name: day_count, description: '{{ doc("msrs_day_count") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_day_found") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_day_found") }}'}
      - {name: day_labels, description: '{{ doc("msrs_day_labels") }}'}
      - {name: is_against_inputs, description: '{{ doc("msrs_is_against_inputs") }}'}

  - name: chk_cautions
    description: >-
      One row per caution, with its ID and its decision.
    columns:
      - {name: caution_id, description: "The ID by which a note can accept the caution."}
      - {name: kind, description: '{{ doc("msrs_caution_kind") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_caution_amount") }}'}
      - {name: message, description: '{{ doc("msrs_caution_message") }}'}
      - {name: is_billed, description: "Whether the amount is a part of the bill's own dollars."}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: decision, description: '{{ doc("msrs_decision") }}'}
      - {name: note, description: '{{ doc("msrs_own_note") }}'}
      - {name: is_outstanding, description: "Whether the caution has not been accepted."}

  - name: chk_corrections
    description: >-
      One row per earlier finding, with what PJM has done about it since.
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - {name: cleared_by, description: '{{ doc("msrs_cleared_by") }}'}

  - name: chk_current_findings
    description: >-
      One row per finding of this check, of a report or of a bill, with its ID.
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: adjustment_count, description: '{{ doc("msrs_adjustment_count") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_side") }}'}
      - {name: amount, description: '{{ doc("msrs_finding_amount") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_side") }}'}
      - {name: day_count, description: '{{ doc("msrs_day_count") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_day_found") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_day_found") }}'}
      - {name: day_labels, description: '{{ doc("msrs_day_labels") }}'}
      - {name: is_against_inputs, description: '{{ doc("msrs_is_against_inputs") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: root_columns, description: '{{ doc("msrs_root_columns") }}'}
      - {name: root_names, description: '{{ doc("msrs_root_names") }}'}
      - {name: pjm_version, description: '{{ doc("msrs_pjm_version") }}'}

  - name: chk_days_not_downloaded
    description: >-
      One row per account, report and run of days that needs a download and has none.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}

  - name: chk_earlier_findings
    description: >-
      The same findings, each with whether this check could have found it again.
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
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: downloaded_at, description: '{{ doc("msrs_downloaded_at") }}'}
      - {name: bill_precedence, description: '{{ doc("msrs_precedence") }}'}
      - {name: billed_at, description: '{{ doc("msrs_billed_at") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: is_outranked, description: "Whether the download or the bill that stands ranks below the one that showed the finding."}
      - {name: awaits_download, description: "Whether that is the only reason why the finding cannot clear."}
      - {name: could_be_found, description: '{{ doc("msrs_could_be_found") }}'}

  - name: chk_file_cautions
    description: >-
      One row per file that was not checked in full, or whose reading is in doubt.
    columns:
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: amount, description: '{{ doc("msrs_caution_amount") }}'}
      - {name: message, description: '{{ doc("msrs_caution_message") }}'}
      - {name: kind, description: '{{ doc("msrs_caution_kind") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: about, description: "What tells the caution from the others of its kind."}

  - name: chk_findings
    description: >-
      The findings that are not only kept for later, each with its decision and its problem.
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_side") }}'}
      - {name: amount, description: '{{ doc("msrs_finding_amount") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_side") }}'}
      - {name: day_count, description: '{{ doc("msrs_day_count") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_day_found") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_day_found") }}'}
      - {name: is_against_inputs, description: '{{ doc("msrs_is_against_inputs") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: root_names, description: '{{ doc("msrs_root_names") }}'}
      - {name: pjm_version, description: '{{ doc("msrs_pjm_version") }}'}
      - {name: whole_amount, description: '{{ doc("msrs_whole_amount") }}'}
      - {name: day_labels, description: '{{ doc("msrs_day_labels") }}'}
      - {name: adjustment_count, description: '{{ doc("msrs_adjustment_count") }}'}
      - {name: state, description: '{{ doc("msrs_state") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: downloaded_at, description: '{{ doc("msrs_downloaded_at") }}'}
      - {name: bill_precedence, description: '{{ doc("msrs_precedence") }}'}
      - {name: billed_at, description: '{{ doc("msrs_billed_at") }}'}
      - {name: first_seen, description: '{{ doc("msrs_first_seen") }}'}
      - {name: earlier_amount, description: '{{ doc("msrs_earlier_amount") }}'}
      - {name: tolerance, description: '{{ doc("msrs_tolerance") }}'}
      - {name: awaits_download, description: "Whether that is the only reason why the finding cannot clear."}
      - {name: cleared_by, description: '{{ doc("msrs_cleared_by") }}'}
      - {name: columns, description: '{{ doc("msrs_root_columns") }}'}
      - {name: decision, description: '{{ doc("msrs_decision") }}'}
      - {name: note, description: '{{ doc("msrs_own_note") }}'}
      - {name: is_outstanding, description: '{{ doc("msrs_is_outstanding") }}'}
      - {name: problem_id, description: '{{ doc("msrs_problem_id") }}'}
      - {name: dispute_number, description: '{{ doc("msrs_dispute_number") }}'}
      - {name: follows_accepted, description: '{{ doc("msrs_follows_accepted") }}'}

  - name: chk_lacking_inputs
    description: >-
      One row per earlier finding for which this check lacks some input.
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}

  - name: chk_last_findings
    description: >-
      One row per finding of the last check that had not cleared.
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
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: downloaded_at, description: '{{ doc("msrs_downloaded_at") }}'}
      - {name: bill_precedence, description: '{{ doc("msrs_precedence") }}'}
      - {name: billed_at, description: '{{ doc("msrs_billed_at") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}

  - name: chk_operand_cautions
    description: >-
      One row per account, month, line and way in which the user's tables do not fit PJM's rows.
    columns:
      - {name: kind, description: '{{ doc("msrs_caution_kind") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: about, description: "A word that tells the cautions of a line apart."}
      - {name: amount, description: '{{ doc("msrs_caution_amount") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: message, description: '{{ doc("msrs_caution_message") }}'}

  - name: chk_row_cautions
    description: >-
      One row per line and way in which the rows of its reports were not held to their formulas.
    columns:
      - {name: kind, description: '{{ doc("msrs_caution_kind") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: about, description: "What tells the caution from the others of its kind."}
      - {name: amount, description: '{{ doc("msrs_caution_amount") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: message, description: '{{ doc("msrs_caution_message") }}'}

  - name: chk_tracked_findings
    description: >-
      One row per finding of this check or the last, with its state.
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_side") }}'}
      - {name: amount, description: '{{ doc("msrs_finding_amount") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_side") }}'}
      - {name: day_count, description: '{{ doc("msrs_day_count") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_day_found") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_day_found") }}'}
      - {name: is_against_inputs, description: '{{ doc("msrs_is_against_inputs") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: root_columns, description: '{{ doc("msrs_root_columns") }}'}
      - {name: root_names, description: '{{ doc("msrs_root_names") }}'}
      - {name: pjm_version, description: '{{ doc("msrs_pjm_version") }}'}
      - {name: whole_amount, description: '{{ doc("msrs_whole_amount") }}'}
      - {name: day_labels, description: '{{ doc("msrs_day_labels") }}'}
      - {name: adjustment_count, description: '{{ doc("msrs_adjustment_count") }}'}
      - {name: state, description: '{{ doc("msrs_state") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: downloaded_at, description: '{{ doc("msrs_downloaded_at") }}'}
      - {name: bill_precedence, description: '{{ doc("msrs_precedence") }}'}
      - {name: billed_at, description: '{{ doc("msrs_billed_at") }}'}
      - {name: first_seen, description: '{{ doc("msrs_first_seen") }}'}
      - {name: earlier_amount, description: '{{ doc("msrs_earlier_amount") }}'}
      - {name: tolerance, description: '{{ doc("msrs_tolerance") }}'}
      - {name: awaits_download, description: "Whether that is the only reason why the finding cannot clear."}
      - {name: cleared_by, description: '{{ doc("msrs_cleared_by") }}'}

  - name: chk_uncompared_months
    description: >-
      One row per account and month with downloaded days that its inputs are not compared on.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: reports, description: "The reports that are not compared, each with the tables that fall short."}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}

  - name: chk_invoice_cautions
    description: >-
      One row per caution about a bill as a whole.
    columns:
      - {name: kind, description: '{{ doc("msrs_caution_kind") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: about, description: "What tells it from the others of its kind, account and month."}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: message, description: '{{ doc("msrs_caution_message") }}'}
