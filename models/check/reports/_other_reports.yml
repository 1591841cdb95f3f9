models:
  - name: chk_other_days
    description: >-
      One row per download of another report, account, day and Version that it has rows for.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - name: row_count
        description: The number of rows.

  - name: chk_other_downloads
    description: >-
      The rows of chk_download_ranks that are of the other reports.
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
      - {name: content_file, description: '{{ doc("msrs_content_file") }}'}
      - name: has_others
        description: Whether another download covers the same day.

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
      - name: digest
        description: A number that rows share only if they are alike, Version aside. It is null on a day with one download.
      - name: stands
        description: Whether the row is of the download that the check uses.

  - name: chk_other_amounts
    description: >-
      One row per download of another report, account, day and billed column, with the column's sum.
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
      - {name: content_file, description: '{{ doc("msrs_content_file") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: is_stated, description: '{{ doc("msrs_is_stated") }}'}
      - {name: has_formula, description: '{{ doc("msrs_has_formula") }}'}
      - {name: sign, description: '{{ doc("msrs_sign") }}'}
      - name: first_unread_line
        description: The first line on which the column holds something that is not a number.
      - name: counts
        description: Whether this report is the one from which the column counts on this day.

  - name: chk_other_restatements
    description: >-
      One row per row of another report and line item that changed from one download to the next.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: step, description: '{{ doc("msrs_step") }}'}
      - {name: old_version, description: '{{ doc("msrs_old_version") }}'}
      - {name: new_version, description: '{{ doc("msrs_new_version") }}'}
      - {name: old_file, description: '{{ doc("msrs_old_file") }}'}
      - {name: new_file, description: '{{ doc("msrs_new_file") }}'}
      - name: old_content_file
        description: The best download that has the same rows as the older one.
      - name: new_content_file
        description: The best download that has the same rows as the newer one.
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: how_changed, description: '{{ doc("msrs_change") }}'}
      - name: changed
        description: The columns that changed.
      - {name: old_amount, description: '{{ doc("msrs_old_amount") }}'}
      - {name: new_amount, description: '{{ doc("msrs_new_amount") }}'}
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}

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
      - {name: is_dollars, description: '{{ doc("msrs_is_dollars") }}'}
      - {name: formula, description: '{{ doc("msrs_formula_text") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: feeds, description: '{{ doc("msrs_feeds") }}'}
      - {name: places, description: '{{ doc("msrs_places") }}'}
      - {name: last_place, description: '{{ doc("msrs_last_place") }}'}

  - name: chk_line_formulas
    description: >-
      One row per column that a formula of the user says is billed on a line.
    columns:
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: first_date, description: '{{ doc("msrs_formula_from") }}'}
      - {name: last_date, description: '{{ doc("msrs_formula_through") }}'}
      - {name: formula, description: '{{ doc("msrs_formula_text") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: sign, description: '{{ doc("msrs_sign") }}'}

  - name: chk_recomputed_cells
    description: >-
      One row per column that has a formula, on each row of another report where one differs or has no result.
    columns:
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: pjm_number, description: '{{ doc("msrs_pjm_number") }}'}
      - {name: recomputed_number, description: '{{ doc("msrs_recomputed_number") }}'}
      - {name: our_number, description: '{{ doc("msrs_ours_number") }}'}
      - {name: fault, description: '{{ doc("msrs_formula_fault") }}'}
      - {name: slack, description: '{{ doc("msrs_slack") }}'}

  - name: chk_formula_cells
    description: >-
      The same cells, each with its row, its tolerance and its cause. The cause is null where nothing differs.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: pjm_number, description: '{{ doc("msrs_pjm_number") }}'}
      - {name: recomputed_number, description: '{{ doc("msrs_recomputed_number") }}'}
      - {name: our_number, description: '{{ doc("msrs_ours_number") }}'}
      - {name: slack, description: '{{ doc("msrs_slack") }}'}
      - {name: fault, description: '{{ doc("msrs_formula_fault") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: column_key, description: '{{ doc("msrs_column_key") }}'}
      - {name: is_dollars, description: '{{ doc("msrs_is_dollars") }}'}
      - {name: places, description: '{{ doc("msrs_places") }}'}
      - {name: operands, description: '{{ doc("msrs_formula_operands") }}'}
      - {name: feeds, description: '{{ doc("msrs_feeds") }}'}
      - {name: input_name, description: '{{ doc("msrs_formula_input") }}'}
      - {name: tolerance, description: '{{ doc("msrs_tolerance") }}'}
      - name: allowance
        description: The tolerance, and what the rounding of printed figures can add to it.
      - name: is_formula_root
        description: Whether the cell breaks its formula, and none of its operands breaks one.
      - name: is_input_root
        description: Whether the cell differs from the member's own load.
      - {name: cause, description: '{{ doc("msrs_cause") }}'}
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}
      - name: breaks_formula
        description: Whether PJM's figure is further from the recomputed one than the tolerance and rounding allow.
      - name: is_off_ours
        description: Whether the member's own load gives another figure, beyond the tolerance.

  - name: chk_formula_differences
    description: >-
      The rows of fct_differences that are of the other reports.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: unit, description: '{{ doc("msrs_unit") }}'}
      - {name: cause, description: '{{ doc("msrs_cause") }}'}
      - {name: dollars_at_stake, description: '{{ doc("msrs_dollars_at_stake") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: pjm_value, description: '{{ doc("msrs_pjm_value") }}'}
      - {name: our_value, description: '{{ doc("msrs_our_value") }}'}
      - {name: difference, description: '{{ doc("msrs_difference") }}'}
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}

  - name: chk_formula_lines
    description: >-
      One row per row of chk_formula_cells and line item, with its exact amounts and its root causes.
    columns:
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: is_stated, description: '{{ doc("msrs_is_stated") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_amount") }}'}
      - {name: recomputed_amount, description: '{{ doc("msrs_recomputed_amount") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_amount") }}'}
      - name: of_formula
        description: The numbers of the columns that break their formulas and bear on this line.
      - name: formula_names
        description: PJM's names for the columns in of_formula.
      - name: of_input
        description: The numbers of the columns that differ from the member's load and bear on this line.
      - name: input_names
        description: PJM's names for the columns in of_input.
      - {name: not_recomputed, description: '{{ doc("msrs_not_recomputed") }}'}

  - name: chk_formula_issues
    description: >-
      One row per error or warning about how the user's formulas fit the downloads and the inputs.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}
