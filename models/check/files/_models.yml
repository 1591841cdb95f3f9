models:
  - name: chk_absent_rows
    description: >-
      One row per period and set of keys for which PJM's report has no row, and which the user's tables may settle.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: layout_id, description: '{{ doc("msrs_layout_id") }}'}
      - {name: period_kind, description: '{{ doc("msrs_period_kind") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: cells, description: '{{ doc("msrs_cells") }}'}
      - {name: figures, description: '{{ doc("msrs_figures") }}'}
      - {name: is_covered, description: "Whether a download covers its day. If not, PJM has still to publish it."}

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

  - name: chk_bill_issues
    description: >-
      One row per fault of a bill. One with a wrong total, or that may be of another account, is not used.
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

  - name: chk_bill_total_faults
    description: >-
      One row per total of a bill, and day, that its lines do not add up to.
    columns:
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: printed, description: '{{ doc("msrs_printed") }}'}
      - {name: summed, description: '{{ doc("msrs_summed") }}'}

  - name: chk_billed_columns
    description: >-
      One row per download of another report, day and column that is billed on a line.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: sign, description: '{{ doc("msrs_sign") }}'}
      - {name: is_stated, description: '{{ doc("msrs_is_stated") }}'}
      - {name: has_formula, description: '{{ doc("msrs_has_formula") }}'}
      - {name: condition_line, description: '{{ doc("msrs_condition_line") }}'}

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
      - {name: calculated_through, description: 'The last day on which a zero is an amount, and cannot mean "not calculated yet".'}
      - {name: precedence, description: '{{ doc("msrs_precedence") }}'}
      - {name: has_days, description: '{{ doc("msrs_has_days") }}'}
      - {name: stands, description: '{{ doc("msrs_stands") }}'}
      - {name: is_rival, description: '{{ doc("msrs_is_rival") }}'}
      - {name: is_whole, description: "False for a statement that ends after its charges, and so may have lost its credits."}
      - {name: is_monthly_statement, description: "Whether it is the whole statement of a whole month, and so has that month's adjustments."}

  - name: chk_condition_issues
    description: >-
      One row per pair of formulas whose conditions meet on a row, and per condition that no row meets.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: chk_download_days
    description: >-
      One row per download, account and day that it speaks of, with its Version. A monthly report's day is the first of
      its month.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_other, description: '{{ doc("msrs_is_other") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: is_stated, description: "Whether the title's dates or a row speak of the day, which is otherwise only presumed."}
      - {name: has_rows, description: '{{ doc("msrs_has_rows") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}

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

  - name: chk_downloads
    description: >-
      One row per download, account and day that it covers, with its rank there. The download of rank 1 stands. Days
      outside --start and --end are left out, and so are those whose download was fetched too early.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_other, description: '{{ doc("msrs_is_other") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: download_rank, description: '{{ doc("msrs_download_rank") }}'}
      - {name: is_rival, description: '{{ doc("msrs_is_rival") }}'}

  - name: chk_file_titles
    description: >-
      One row per download or bill, with the account that its name was matched to.
    columns:
      - {name: due_date, description: '{{ doc("msrs_due_date") }}'}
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
      - {name: is_export, description: "Whether msrs exported the file."}
      - {name: is_guessed, description: "Whether its account is known only from another file with the same name in its title."}

  - name: chk_five_downloads
    description: >-
      One row per download of a report that we compute, account and day that it covers, with its rank.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: download_rank, description: '{{ doc("msrs_download_rank") }}'}

  - name: chk_formula_rows
    description: >-
      One row per row that the formulas run on: those of the other reports that stand, and those that PJM lacks.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: layout_id, description: '{{ doc("msrs_layout_id") }}'}
      - {name: period_kind, description: '{{ doc("msrs_period_kind") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: cells, description: '{{ doc("msrs_cells") }}'}
      - {name: figures, description: '{{ doc("msrs_figures") }}'}
      - {name: is_absent, description: "Whether PJM has no such row."}
      - {name: is_covered, description: "Whether a download covers its day. If not, PJM has still to publish it."}
      - {name: is_watched, description: "Whether the last check had a finding in its period."}

  - name: chk_formulas
    description: >-
      One row per formula of a column, layout of a report that it applies to, and run of days.
    columns:
      - {name: layout_id, description: '{{ doc("msrs_layout_id") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: first_date, description: '{{ doc("msrs_formula_from") }}'}
      - {name: last_date, description: '{{ doc("msrs_formula_through") }}'}
      - {name: input_name, description: '{{ doc("msrs_formula_input") }}'}
      - {name: operands, description: '{{ doc("msrs_formula_operands") }}'}
      - {name: feeds, description: '{{ doc("msrs_feeds") }}'}
      - {name: is_dollars, description: '{{ doc("msrs_is_dollars") }}'}
      - {name: formula, description: '{{ doc("msrs_formula_text") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: summed, description: '{{ doc("msrs_summed_columns") }}'}
      - {name: has_condition, description: '{{ doc("msrs_has_condition") }}'}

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

  - name: chk_left_out_amounts
    description: >-
      One row per account, day, line and column with figures that our amount leaves out. That is a column which one of
      the five reports has gained, or a column of dollars which a line's formula does not name, or the rows
      that no line bills where a line's condition meets none.
    columns:
      - {name: condition_line, description: "The line of the formulas with such a condition."}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: is_other, description: '{{ doc("msrs_is_other") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}

  - name: chk_line_columns
    description: >-
      One row per layout, line item and column that the line's amount rests on.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: bearing, description: '{{ doc("msrs_bearing") }}'}
      - {name: is_billed, description: '{{ doc("msrs_is_billed") }}'}

  - name: chk_line_formulas
    description: >-
      One row per column that a formula of the user says is billed on a line.
    columns:
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: sign, description: '{{ doc("msrs_sign") }}'}
      - {name: first_date, description: '{{ doc("msrs_formula_from") }}'}
      - {name: last_date, description: '{{ doc("msrs_formula_through") }}'}
      - {name: formula, description: '{{ doc("msrs_formula_text") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: condition_line, description: '{{ doc("msrs_condition_line") }}'}
      - {name: unfit_layouts, description: '{{ doc("msrs_unfit_layouts") }}'}

  - name: chk_line_reports
    description: >-
      One row per line item and report that bills it, or whose columns are numbered after it.
    columns:
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: is_downloaded, description: "Whether a download of the report has columns that are billed on the line."}
      - {name: is_stated, description: "Whether the report is known to be billed on the line, and is not only taken to be."}

  - name: chk_link_keys
    description: >-
      One row per figure of a table, account, month and key by which some report looks for it.
    columns:
      - {name: figure_id, description: '{{ doc("msrs_figure_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: match_key, description: '{{ doc("msrs_match_key") }}'}

  - name: chk_links
    description: >-
      One row per look-up or sum of a formula, and layout of a report that it applies to.
    columns:
      - {name: link_id, description: '{{ doc("msrs_link_id") }}'}
      - {name: layout_id, description: '{{ doc("msrs_layout_id") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: line, description: '{{ doc("msrs_formula_line") }}'}
      - {name: first_date, description: '{{ doc("msrs_formula_from") }}'}
      - {name: last_date, description: '{{ doc("msrs_formula_through") }}'}
      - {name: has_condition, description: '{{ doc("msrs_has_condition") }}'}
      - {name: source_name, description: "The table, or the report that is summed."}
      - {name: figure_id, description: '{{ doc("msrs_figure_id") }}'}
      - {name: figure_name, description: '{{ doc("msrs_figure_name") }}'}
      - {name: summed_layouts, description: "The layouts of the report that is summed."}
      - {name: is_sum, description: '{{ doc("msrs_is_sum") }}'}
      - {name: is_quantity, description: "Whether it is a quantity of the member's, for which PJM should have a row."}
      - {name: source_kind, description: "The period of the rows that it finds."}
      - {name: grain, description: '{{ doc("msrs_grain") }}'}
      - {name: time_kind, description: "The period by which the report's row is matched."}
      - {name: time_position, description: "That period's column, if the row is billed by another."}
      - {name: key_positions, description: "The columns that must match."}
      - {name: key_names, description: '{{ doc("msrs_key_names") }}'}
      - {name: other_keys, description: "The names of the report's other IDs and texts."}

  - name: chk_missing_statements
    description: >-
      One row per account and month whose statement is not here, though a bill that is was made after its time.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}

  - name: chk_month_keys
    description: >-
      One row per report, account, month and set of keys that the account has then, with its latest download.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: layout_id, description: '{{ doc("msrs_layout_id") }}'}
      - {name: key_cells, description: "The cells of its IDs and texts."}
      - {name: key_names, description: '{{ doc("msrs_key_names") }}'}
      - {name: row_key, description: '{{ doc("msrs_match_key") }}'}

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

  - name: chk_notes
    description: >-
      One row per note that counts, with the amount that an acceptance holds for.
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - {name: decision, description: '{{ doc("msrs_decision") }}'}
      - {name: note, description: '{{ doc("msrs_own_note") }}'}
      - {name: is_from_dashboard, description: '{{ doc("msrs_is_from_dashboard") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: is_for_any_amount, description: '{{ doc("msrs_is_for_any_amount") }}'}
      - {name: amount, description: '{{ doc("msrs_noted_amount") }}'}

  - name: chk_other_amounts
    description: >-
      One row per download of another report, account, day and billed column, with the column's sum.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: download_rank, description: '{{ doc("msrs_download_rank") }}'}
      - {name: content_file, description: '{{ doc("msrs_content_file") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: sign, description: '{{ doc("msrs_sign") }}'}
      - {name: is_stated, description: '{{ doc("msrs_is_stated") }}'}
      - {name: has_formula, description: '{{ doc("msrs_has_formula") }}'}
      - {name: first_unread_line, description: "The first line on which the column holds something that is not a number."}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: counts, description: "Whether this report is the one from which the column counts on this day."}
      - {name: condition_line, description: '{{ doc("msrs_condition_line") }}'}

  - name: chk_other_downloads
    description: >-
      The rows of chk_downloads that are of the other reports.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_other, description: '{{ doc("msrs_is_other") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: download_rank, description: '{{ doc("msrs_download_rank") }}'}
      - {name: is_rival, description: '{{ doc("msrs_is_rival") }}'}
      - {name: has_others, description: "Whether another download covers the same day."}
      - {name: content_file, description: '{{ doc("msrs_content_file") }}'}

  - name: chk_other_rows
    description: >-
      One row per row of another report, from the download that stands and from each earlier one whose day differs from
      it. The typed tables in the schema other_reports are made from the rows that stand.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: layout_id, description: '{{ doc("msrs_layout_id") }}'}
      - {name: period_kind, description: '{{ doc("msrs_period_kind") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: cells, description: '{{ doc("msrs_cells") }}'}
      - {name: figures, description: '{{ doc("msrs_figures") }}'}
      - {name: digest, description: "A number that rows share only if they are alike, Version aside. It is null on a day with one download."}
      - {name: stands, description: "Whether the row is of the download that the check uses."}

  - name: chk_periods
    description: >-
      One row per label of each interval, hour, day and month, with the longer periods that hold it. It has only what
      the formulas' look-ups and sums need.
    columns:
      - {name: period_kind, description: '{{ doc("msrs_period_kind") }}'}
      - {name: labels, description: "Each label that PJM may give the period. The first is the usual one."}
      - {name: periods_in_day, description: "How many such periods its day has."}
      - {name: interval_slot, description: '{{ doc("msrs_slot") }}'}
      - {name: hour_slot, description: '{{ doc("msrs_slot") }}'}
      - {name: date_slot, description: '{{ doc("msrs_slot") }}'}
      - {name: month_slot, description: '{{ doc("msrs_slot") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}

  - name: chk_report_keys
    description: >-
      One row per report, account, day and set of keys that PJM's rows have, where a formula needs to know them.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: layout_id, description: '{{ doc("msrs_layout_id") }}'}
      - {name: periods, description: "The periods that have such a row, if the others are to be settled."}
      - {name: key_cells, description: "The cells of its IDs and texts."}
      - {name: key_names, description: '{{ doc("msrs_key_names") }}'}
      - {name: row_key, description: '{{ doc("msrs_match_key") }}'}

  - name: chk_rival_rows
    description: >-
      One row per row of a download that ties with another for a day, where the other one lacks that row.
    columns:
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: tied_file, description: '{{ doc("msrs_tied_file") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}

  - name: chk_row_conditions
    description: >-
      One row per row of another report, and formula whose condition it meets as printed.
    columns:
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: formula_line, description: '{{ doc("msrs_formula_line") }}'}

  - name: chk_row_days
    description: >-
      One row per download, account, Version and day on which it has rows.
    columns:
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_other, description: '{{ doc("msrs_is_other") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: is_outside_title, description: "Whether the day lies outside the dates in the download's title."}
      - {name: row_count, description: "How many rows it has there."}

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

  - name: chk_table_issues
    description: >-
      One row per fault in a table that a formula names.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: chk_table_rows
    description: >-
      One row per row of the user's tables and figure that a formula names, typed.
    columns:
      - {name: figure_id, description: '{{ doc("msrs_figure_id") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: hour_slot, description: '{{ doc("msrs_slot") }}'}
      - {name: interval_slot, description: '{{ doc("msrs_slot") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - {name: match_key, description: '{{ doc("msrs_match_key") }}'}
      - {name: other_key, description: "All the row's IDs and texts, in the form of match_key."}
      - {name: figure, description: "The number in its cell."}
      - {name: version_nbr, description: "Data Miner's version of a price."}
      - {name: is_bare_02, description: '{{ doc("msrs_is_bare_02") }}'}
      - {name: fault, description: "The column, value and kind of its first fault."}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: chk_unchecked_inputs
    description: >-
      One row per input row of days that no download or bill in the check covers.
    columns:
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: chk_bill_sums
    description: >-
      One row per row of a bill that has dollars, and is neither a line nor the total of some.
    columns:
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: label, description: "Its words on the bill."}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: kind, description: "It is the previous `weekly` bills, the total `due`, or any `other` row."}

  - name: chk_bill_totals
    description: >-
      One row per bill's file that has such a row, with what it asks for.
    columns:
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: lines_total, description: '{{ doc("msrs_net_total") }}'}
      - {name: previous_weekly, description: '{{ doc("msrs_previous_weekly") }}'}
      - {name: total_due, description: '{{ doc("msrs_total_due") }}'}
      - {name: due_difference, description: '{{ doc("msrs_due_difference") }}'}

  - name: chk_invoices
    description: >-
      One row per account and period that has a bill, with the one that is its invoice.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: kind, description: '{{ doc("msrs_bill_kind") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - {name: has_days, description: "Whether the bill has its amounts by the day."}
      - {name: calculated_through, description: "The last day on which a zero of the bill is a real zero."}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: invoice_number, description: '{{ doc("msrs_invoice_number") }}'}
      - {name: is_number_cut, description: "Whether the invoice number is written with an exponent, as a spreadsheet saves it."}
      - {name: is_in_range, description: "Whether any of its days is checked."}
      - {name: issued, description: '{{ doc("msrs_issued") }}'}
      - {name: due_date, description: '{{ doc("msrs_due_date") }}'}
      - {name: previous_weekly, description: '{{ doc("msrs_previous_weekly") }}'}
      - {name: total_due, description: '{{ doc("msrs_total_due") }}'}
      - {name: due_difference, description: '{{ doc("msrs_due_difference") }}'}

  - name: chk_invoice_lines
    description: >-
      One row per line or adjustment of each invoice, with its ledger account.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: month, description: "The month that the amount is for. An adjustment has its source month."}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: line_item_name, description: '{{ doc("msrs_line_item_name") }}'}
      - {name: is_adjustment, description: '{{ doc("msrs_is_adjustment") }}'}
      - {name: amount, description: "The amount of the charge or credit. A line in the wrong section of its bill has its sign reversed."}
      - {name: net_amount, description: '{{ doc("msrs_net_amount") }}'}
      - {name: is_misplaced, description: '{{ doc("msrs_is_misplaced") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: bill_kind, description: '{{ doc("msrs_bill_kind") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - {name: invoice_number, description: '{{ doc("msrs_invoice_number") }}'}
      - {name: ledger_account, description: '{{ doc("msrs_ledger_account") }}'}

  - name: chk_new_lines
    description: >-
      One row per line with dollars on an account's latest statement or a later bill, and none on an earlier statement.
    columns:
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
