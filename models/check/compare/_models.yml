models:
  - name: chk_cell_causes
    description: >-
      One row per cell of any report that differs, with its cause.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: item_key, description: '{{ doc("msrs_inner_item_key") }}'}
      - {name: column_id, description: '{{ doc("msrs_column_id") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: unit, description: '{{ doc("msrs_unit") }}'}
      - {name: places, description: '{{ doc("msrs_places") }}'}
      - {name: computed_over, description: '{{ doc("msrs_computed_over") }}'}
      - {name: pjm_number, description: '{{ doc("msrs_pjm_number") }}'}
      - {name: recomputed_number, description: '{{ doc("msrs_recomputed_number") }}'}
      - {name: our_number, description: '{{ doc("msrs_ours_number") }}'}
      - {name: ceiling, description: '{{ doc("msrs_ceiling") }}'}
      - {name: pjm_text, description: '{{ doc("msrs_pjm_text") }}'}
      - {name: our_text, description: '{{ doc("msrs_ours_text") }}'}
      - {name: differs_from_ours, description: '{{ doc("msrs_differs_from_ours") }}'}
      - {name: breaks_formula, description: '{{ doc("msrs_breaks_formula") }}'}
      - {name: is_off_ours, description: '{{ doc("msrs_is_off_ours") }}'}
      - {name: is_above_total, description: '{{ doc("msrs_is_above_total") }}'}
      - {name: column_title, description: '{{ doc("msrs_column_title") }}'}
      - {name: cause, description: '{{ doc("msrs_cause") }}'}
      - {name: is_input_root, description: "Whether the cell is a root cause because an input differs."}
      - {name: has_corrected_operand, description: '{{ doc("msrs_has_corrected_operand") }}'}

  - name: chk_cell_lines
    description: >-
      One row per cell that differs and line item that it bears on.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: item_key, description: '{{ doc("msrs_inner_item_key") }}'}
      - {name: column_id, description: '{{ doc("msrs_column_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: bearing, description: '{{ doc("msrs_bearing") }}'}
      - {name: is_billed, description: '{{ doc("msrs_is_billed") }}'}

  - name: chk_differences
    description: >-
      One row per cell that differs, with the value that it is held against. A row that only one side has is listed
      once.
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
      - {name: has_corrected_operand, description: '{{ doc("msrs_has_corrected_operand") }}'}

  - name: chk_five_cells
    description: >-
      The cells of the five reports that differ, each judged against the tolerance and the rounding. chk_formula_cells
      has the same form.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: item_key, description: '{{ doc("msrs_inner_item_key") }}'}
      - {name: column_id, description: '{{ doc("msrs_column_id") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: unit, description: '{{ doc("msrs_unit") }}'}
      - {name: places, description: '{{ doc("msrs_places") }}'}
      - {name: computed_over, description: '{{ doc("msrs_computed_over") }}'}
      - {name: operands, description: '{{ doc("msrs_operands") }}'}
      - {name: pjm_number, description: '{{ doc("msrs_pjm_number") }}'}
      - {name: recomputed_number, description: '{{ doc("msrs_recomputed_number") }}'}
      - {name: our_number, description: '{{ doc("msrs_ours_number") }}'}
      - {name: ceiling, description: '{{ doc("msrs_ceiling") }}'}
      - {name: pjm_text, description: '{{ doc("msrs_pjm_text") }}'}
      - {name: our_text, description: '{{ doc("msrs_ours_text") }}'}
      - {name: differs_from_ours, description: '{{ doc("msrs_differs_from_ours") }}'}
      - {name: breaks_formula, description: '{{ doc("msrs_breaks_formula") }}'}
      - {name: is_off_ours, description: '{{ doc("msrs_is_off_ours") }}'}
      - {name: is_above_total, description: '{{ doc("msrs_is_above_total") }}'}
      - {name: has_own_input, description: '{{ doc("msrs_has_own_input") }}'}
      - {name: is_ours_computed, description: '{{ doc("msrs_is_ours_computed") }}'}
      - {name: follows_others, description: '{{ doc("msrs_follows_others") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}

  - name: chk_five_changes
    description: >-
      One row per row of the five reports that changed from one download to the next, and line item of its report.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: step, description: '{{ doc("msrs_step") }}'}
      - {name: change, description: '{{ doc("msrs_change") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: determinants, description: '{{ doc("msrs_determinants") }}'}
      - {name: changed_columns, description: '{{ doc("msrs_changed_columns") }}'}
      - {name: old_amount, description: '{{ doc("msrs_old_amount") }}'}
      - {name: new_amount, description: '{{ doc("msrs_new_amount") }}'}

  - name: chk_five_differences
    description: >-
      One row per cell of the five reports that differs at all from its recomputed value or from ours, or exceeds its
      total.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: has_ours, description: '{{ doc("msrs_has_ours") }}'}
      - {name: pjm_number, description: '{{ doc("msrs_pjm_number") }}'}
      - {name: recomputed_number, description: '{{ doc("msrs_recomputed_number") }}'}
      - {name: our_number, description: '{{ doc("msrs_ours_number") }}'}
      - {name: pjm_text, description: '{{ doc("msrs_pjm_text") }}'}
      - {name: our_text, description: '{{ doc("msrs_ours_text") }}'}
      - {name: ceiling, description: '{{ doc("msrs_ceiling") }}'}
      - {name: ours_is_published, description: '{{ doc("msrs_ours_is_published") }}'}
      - {name: ours_is_moved, description: '{{ doc("msrs_ours_is_moved") }}'}
      - {name: differs_from_recomputed, description: '{{ doc("msrs_differs_from_recomputed") }}'}
      - {name: differs_from_ours, description: '{{ doc("msrs_differs_from_ours") }}'}
      - {name: above_total, description: '{{ doc("msrs_above_total") }}'}
      - {name: cell_tolerance, description: '{{ doc("msrs_cell_tolerance") }}'}

  - name: chk_formula_amounts
    description: >-
      One row per row of chk_formula_cells and line item that it is billed on, with its exact amounts.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: item_key, description: '{{ doc("msrs_inner_item_key") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: is_stated, description: '{{ doc("msrs_is_stated") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_amount") }}'}
      - {name: recomputed_amount, description: '{{ doc("msrs_recomputed_amount") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_amount") }}'}
      - {name: not_recomputed, description: '{{ doc("msrs_not_recomputed") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}

  - name: chk_formula_cells
    description: >-
      One row per column with a formula, on each row of another report where one differs or has no result.
      chk_five_cells has the same form.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: item_key, description: '{{ doc("msrs_inner_item_key") }}'}
      - {name: column_id, description: '{{ doc("msrs_column_id") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: column_title, description: '{{ doc("msrs_column_title") }}'}
      - {name: unit, description: '{{ doc("msrs_unit") }}'}
      - {name: places, description: '{{ doc("msrs_places") }}'}
      - {name: computed_over, description: '{{ doc("msrs_computed_over") }}'}
      - {name: operands, description: '{{ doc("msrs_formula_operands") }}'}
      - {name: pjm_number, description: '{{ doc("msrs_pjm_number") }}'}
      - {name: recomputed_number, description: '{{ doc("msrs_recomputed_number") }}'}
      - {name: our_number, description: '{{ doc("msrs_ours_number") }}'}
      - {name: differs_from_ours, description: '{{ doc("msrs_differs_from_ours") }}'}
      - {name: breaks_formula, description: "Whether PJM's figure is further from the recomputed one than the tolerance and rounding allow."}
      - {name: is_off_ours, description: "Whether the user's own tables give another figure, beyond the tolerance."}
      - {name: has_own_input, description: '{{ doc("msrs_has_own_input") }}'}
      - {name: follows_others, description: '{{ doc("msrs_follows_others") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: feeds, description: '{{ doc("msrs_feeds") }}'}
      - {name: fault, description: '{{ doc("msrs_formula_fault") }}'}
      - {name: is_missing, description: '{{ doc("msrs_is_missing") }}'}
      - {name: equation_line, description: '{{ doc("msrs_equation_line") }}'}
      - {name: comparison_line, description: '{{ doc("msrs_comparison_line") }}'}
      - {name: summed_rows, description: '{{ doc("msrs_summed_rows") }}'}
      - {name: trusted_bits, description: '{{ doc("msrs_trusted_bits") }}'}

  - name: chk_formula_days
    description: >-
      One row per column with a formula, and set of a day's rows on which its formulas fared alike.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: row_count, description: '{{ doc("msrs_rows_alike") }}'}
      - {name: equation_line, description: '{{ doc("msrs_equation_line") }}'}
      - {name: comparison_line, description: '{{ doc("msrs_comparison_line") }}'}
      - {name: condition_line, description: '{{ doc("msrs_condition_line") }}'}
      - {name: gap, description: '{{ doc("msrs_gap") }}'}
      - {name: trusted_bits, description: '{{ doc("msrs_trusted_bits") }}'}
      - {name: amount, description: '{{ doc("msrs_formula_day_amount") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: is_absent, description: "Whether PJM has no such row."}
      - {name: is_covered, description: "Whether a download covers its day. If not, PJM has still to publish it."}
      - {name: billed, description: "What those rows add to the line, as printed."}
      - {name: is_recomputed, description: "Whether an equation holds on them, or a comparison gave a figure."}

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

  - name: chk_other_changes
    description: >-
      The same for the other reports. A row's columns that are billed on no line stand under a null line item.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: step, description: '{{ doc("msrs_step") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: change, description: '{{ doc("msrs_change") }}'}
      - {name: determinants, description: '{{ doc("msrs_determinants") }}'}
      - {name: changed_columns, description: '{{ doc("msrs_changed_columns") }}'}
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: old_amount, description: '{{ doc("msrs_old_amount") }}'}
      - {name: new_amount, description: '{{ doc("msrs_new_amount") }}'}

  - name: chk_report_rows
    description: >-
      One row per row of the five reports that PJM printed or our inputs give, and per row of another report that
      differs from a formula.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: item_key, description: '{{ doc("msrs_inner_item_key") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: billing_allowance, description: '{{ doc("msrs_billing_allowance") }}'}
      - {name: unpriced_mwh, description: '{{ doc("msrs_unpriced_mwh") }}'}
      - {name: dollars_at_stake, description: '{{ doc("msrs_dollars_at_stake") }}'}
      - {name: status, description: '{{ doc("msrs_status") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: is_other, description: '{{ doc("msrs_is_other") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: amount_column, description: '{{ doc("msrs_amount_column") }}'}
      - {name: largest_amount, description: '{{ doc("msrs_largest_amount") }}'}

  - name: chk_restatements
    description: >-
      One row per report row and line item that PJM changed from one download to the next, with its price.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: step, description: '{{ doc("msrs_step") }}'}
      - {name: change, description: '{{ doc("msrs_change") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}
      - {name: old_amount, description: '{{ doc("msrs_old_amount") }}'}
      - {name: new_amount, description: '{{ doc("msrs_new_amount") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: columns, description: '{{ doc("msrs_columns") }}'}
      - {name: difference, description: '{{ doc("msrs_difference") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: old_version, description: '{{ doc("msrs_old_version") }}'}
      - {name: new_version, description: '{{ doc("msrs_new_version") }}'}
      - {name: old_version_number, description: "The older Version, as a number."}
      - {name: new_version_number, description: "The newer Version, as a number."}
      - {name: old_file, description: '{{ doc("msrs_old_file") }}'}
      - {name: new_file, description: '{{ doc("msrs_new_file") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}

  - name: chk_root_causes
    description: >-
      One row per root cause and line item that it bears on. That of a day is listed again for the monthly row.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: item_key, description: '{{ doc("msrs_inner_item_key") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, description: '{{ doc("msrs_cause") }}'}
      - {name: column_label, description: '{{ doc("msrs_column_label") }}'}
      - {name: column_title, description: '{{ doc("msrs_column_title") }}'}
      - {name: bearing, description: '{{ doc("msrs_bearing") }}'}
      - {name: reaches_others, description: '{{ doc("msrs_reaches_others") }}'}

  - name: chk_row_amounts
    description: >-
      One row per report row and line item, with its amount as printed, as recomputed, and by our figures.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: item_key, description: '{{ doc("msrs_inner_item_key") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: is_stated, description: '{{ doc("msrs_is_stated") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_amount") }}'}
      - {name: recomputed_amount, description: '{{ doc("msrs_recomputed_amount") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_amount") }}'}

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
      - {name: item_key, description: '{{ doc("msrs_item_key") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: root_columns, description: '{{ doc("msrs_root_columns") }}'}
      - {name: root_names, description: '{{ doc("msrs_root_names") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_amount") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_amount") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}
      - {name: pjm_version, description: '{{ doc("msrs_pjm_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: is_stated, description: '{{ doc("msrs_is_stated") }}'}
