# What `msrs check` lands, beside the tables of models/staging/_sources.yml.

sources:
  - name: msrs_files
    description: The rows of each download, bill, ledger and note, as text with their file and line.
    schema: "{{ target.schema }}_landing"
    tables:
      - name: pjm_dasr_summary
      - name: pjm_da_sync_reserve_credits
      - name: pjm_operating_reserve_charge_summary
      - name: pjm_operating_reserve_charge_summary_legacy
      - name: pjm_da_negative_congestion_summary
      - name: pjm_load_response_tier2_credits
      - name: download_titles
      - name: unknown_cells
      - name: bills
      - name: bill_lines
      - name: other_columns
      - name: other_rows
      - name: ledger
      - name: notes

  - name: msrs_run
    description: The user's formulas and options, and what the last check left for this one. Under plain dbt they are empty.
    schema: "{{ target.schema }}_landing"
    tables:
      - name: earlier_findings
        description: The rows of fct_tracked_findings in the last check of the output folder.
        columns:
          - {name: finding_id, data_type: string, description: '{{ doc("msrs_finding_id") }}'}
          - {name: report, data_type: string, description: '{{ doc("msrs_report") }}'}
          - {name: layout, data_type: string, description: '{{ doc("msrs_layout") }}'}
          - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
          - {name: customer_code, data_type: string, description: '{{ doc("msrs_customer_code") }}'}
          - {name: period, data_type: string, description: '{{ doc("msrs_period") }}'}
          - {name: period_id, data_type: bigint, description: '{{ doc("msrs_period_id") }}'}
          - {name: item_id, data_type: bigint, description: '{{ doc("msrs_item_id") }}'}
          - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
          - {name: cause, data_type: string, description: '{{ doc("msrs_finding_cause") }}'}
          - {name: root_columns, data_type: string, description: '{{ doc("msrs_root_columns") }}'}
          - {name: whole_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_whole_amount") }}'}
          - {name: pjm_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_pjm_side") }}'}
          - {name: our_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_our_side") }}'}
          - {name: pjm_version, data_type: string, description: '{{ doc("msrs_pjm_version") }}'}
          - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
          - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
          - {name: operating_date, data_type: date, description: '{{ doc("msrs_operating_date") }}'}
          - {name: first_date, data_type: date, description: '{{ doc("msrs_first_day_found") }}'}
          - {name: last_date, data_type: date, description: '{{ doc("msrs_last_day_found") }}'}
          - {name: day_count, data_type: integer, description: '{{ doc("msrs_day_count") }}'}
          - {name: day_labels, data_type: string, description: '{{ doc("msrs_day_labels") }}'}
          - {name: is_against_inputs, data_type: boolean, description: '{{ doc("msrs_is_against_inputs") }}'}
          - {name: adjustment_count, data_type: integer, description: '{{ doc("msrs_adjustment_count") }}'}
          - {name: state, data_type: string, description: '{{ doc("msrs_state") }}'}
          - {name: first_seen, data_type: timestamp, description: '{{ doc("msrs_first_seen") }}'}
          - {name: tolerance, data_type: "decimal(22,9)", description: '{{ doc("msrs_tolerance") }}'}
          - {name: item_key, data_type: string, description: '{{ doc("msrs_item_key") }}'}
          - {name: root_names, data_type: string, description: '{{ doc("msrs_root_names") }}'}
          - {name: version_number, data_type: "decimal(24,11)", description: '{{ doc("msrs_version_number") }}'}
          - {name: downloaded_at, data_type: timestamp, description: '{{ doc("msrs_downloaded_at") }}'}
          - {name: bill_precedence, data_type: integer, description: '{{ doc("msrs_precedence") }}'}
          - {name: billed_at, data_type: timestamp, description: '{{ doc("msrs_billed_at") }}'}
      - name: earlier_acceptances
        description: The rows of fct_acceptances in the last check of the output folder.
        columns:
          - {name: finding_id, data_type: string, description: '{{ doc("msrs_finding_id") }}'}
          - {name: amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_noted_amount") }}'}

      - name: file_digests
        description: One row per download that had an issue. Another file of the same name then gives another caution.
        columns:
          - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
          - {name: digest, data_type: string, description: The SHA-256 of its bytes.}

      - name: lapsed_formulas
        description: One row per formula and layout of a report that it seems to be meant for, and does not apply to.
        columns:
          - {name: layout_id, data_type: integer, description: '{{ doc("msrs_layout_id") }}'}
          - {name: column_number, data_type: string, description: '{{ doc("msrs_column_number") }}'}
          - {name: first_date, data_type: date, description: '{{ doc("msrs_formula_from") }}'}
          - {name: last_date, data_type: date, description: '{{ doc("msrs_formula_through") }}'}
          - {name: message, data_type: string, description: '{{ doc("msrs_caution_message") }}'}

      - name: verdict_options
        description: One row, with the options that bear on the exit status.
        columns:
          - {name: is_strict, data_type: boolean, description: Whether the caution not_compared sets the exit status.}
          - {name: max_age, data_type: integer, description: How many days ago an account's last covered day may be.}
      - name: formulas
        description: One row per formula of a column, layout of a report that it applies to, and run of days.
        columns:
          - {name: layout_id, data_type: integer, description: '{{ doc("msrs_layout_id") }}'}
          - {name: report, data_type: string, description: '{{ doc("msrs_report") }}'}
          - {name: column_number, data_type: string, description: '{{ doc("msrs_column_number") }}'}
          - {name: column_position, data_type: integer, description: '{{ doc("msrs_column_position") }}'}
          - {name: first_date, data_type: date, description: '{{ doc("msrs_formula_from") }}'}
          - {name: last_date, data_type: date, description: '{{ doc("msrs_formula_through") }}'}
          - {name: input_name, data_type: string, description: '{{ doc("msrs_formula_input") }}'}
          - {name: operands, data_type: string, description: '{{ doc("msrs_formula_operands") }}'}
          - {name: summed, data_type: string, description: '{{ doc("msrs_summed_columns") }}'}
          - {name: feeds, data_type: string, description: '{{ doc("msrs_feeds") }}'}
          - {name: is_dollars, data_type: boolean, description: '{{ doc("msrs_is_dollars") }}'}
          - {name: has_condition, data_type: boolean, description: '{{ doc("msrs_has_condition") }}'}
          - {name: formula, data_type: string, description: '{{ doc("msrs_formula_text") }}'}
          - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
          - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
      - name: line_formulas
        description: One row per column that a formula says is billed on a line.
        columns: &line_columns
          - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
          - {name: column_number, data_type: string, description: '{{ doc("msrs_column_number") }}'}
          - {name: sign, data_type: integer, description: '{{ doc("msrs_sign") }}'}
          - {name: first_date, data_type: date, description: '{{ doc("msrs_formula_from") }}'}
          - {name: last_date, data_type: date, description: '{{ doc("msrs_formula_through") }}'}
          - {name: condition_line, data_type: bigint, description: '{{ doc("msrs_condition_line") }}'}
          - {name: unfit_layouts, data_type: "integer[]", description: '{{ doc("msrs_unfit_layouts") }}'}
          - {name: formula, data_type: string, description: '{{ doc("msrs_formula_text") }}'}
          - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
          - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
      - name: volume_formulas
        description: One row per column that a formula says is the volume of a line.
        columns: *line_columns
      - name: recomputed
        description: A function that gives the results of the formulas. The model chk_formula_results says on which rows.
        columns:
          - {name: source_row, data_type: bigint, description: '{{ doc("msrs_source_row") }}'}
          - {name: column_number, data_type: string, description: '{{ doc("msrs_column_number") }}'}
          - {name: pjm_number, data_type: "decimal(38,15)", description: '{{ doc("msrs_pjm_number") }}'}
          - {name: recomputed_number, data_type: "decimal(38,15)", description: '{{ doc("msrs_recomputed_number") }}'}
          - {name: our_number, data_type: "decimal(38,15)", description: '{{ doc("msrs_ours_number") }}'}
          - {name: slack, data_type: double, description: '{{ doc("msrs_slack") }}'}
          - {name: places, data_type: integer, description: '{{ doc("msrs_places") }}'}
          - {name: fault, data_type: string, description: '{{ doc("msrs_formula_fault") }}'}
          - {name: our_slack, data_type: double, description: '{{ doc("msrs_our_slack") }}'}
          - {name: equation_line, data_type: bigint, description: '{{ doc("msrs_equation_line") }}'}
          - {name: comparison_line, data_type: bigint, description: '{{ doc("msrs_comparison_line") }}'}
          - {name: is_missing, data_type: boolean, description: '{{ doc("msrs_is_missing") }}'}
          - {name: summed_rows, data_type: "bigint[]", description: '{{ doc("msrs_summed_rows") }}'}
          - {name: trusted_bits, data_type: hugeint, description: '{{ doc("msrs_trusted_bits") }}'}
          - {name: row_count, data_type: bigint, description: '{{ doc("msrs_rows_alike") }}'}
          - {name: condition_line, data_type: bigint, description: '{{ doc("msrs_condition_line") }}'}
          - {name: gap, data_type: string, description: '{{ doc("msrs_gap") }}'}
          - {name: amount, data_type: "decimal(38,15)", description: '{{ doc("msrs_formula_day_amount") }}'}
      - name: holding
        description: A function that gives each row, with each formula whose condition it meets.
        columns:
          - {name: source_row, data_type: bigint, description: '{{ doc("msrs_source_row") }}'}
          - {name: formula_line, data_type: bigint, description: '{{ doc("msrs_formula_line") }}'}
      - name: trusted_figures
        description: One row per report and figure that its results may rest on.
        columns:
          - {name: report, data_type: string, description: '{{ doc("msrs_report") }}'}
          - {name: bit_number, data_type: integer, description: "The figure's bit in trusted_bits, from 0."}
          - {name: printed_on, data_type: string, description: "The report that prints the figure."}
          - {name: column_number, data_type: string, description: '{{ doc("msrs_column_number") }}'}
          - {name: column_name, data_type: string, description: '{{ doc("msrs_column_title") }}'}
      - name: links
        description: One row per look-up or sum of a formula, and layout of a report that it applies to.
        columns:
          - {name: link_id, data_type: integer, description: '{{ doc("msrs_link_id") }}'}
          - {name: layout_id, data_type: integer, description: '{{ doc("msrs_layout_id") }}'}
          - {name: report, data_type: string, description: '{{ doc("msrs_report") }}'}
          - {name: column_number, data_type: string, description: '{{ doc("msrs_column_number") }}'}
          - {name: line, data_type: bigint, description: '{{ doc("msrs_formula_line") }}'}
          - {name: first_date, data_type: date, description: '{{ doc("msrs_formula_from") }}'}
          - {name: last_date, data_type: date, description: '{{ doc("msrs_formula_through") }}'}
          - {name: has_condition, data_type: boolean, description: '{{ doc("msrs_has_condition") }}'}
          - {name: source_name, data_type: string, description: "The table, or the report that is summed."}
          - {name: figure_id, data_type: integer, description: '{{ doc("msrs_figure_id") }}'}
          - {name: figure_name, data_type: string, description: '{{ doc("msrs_figure_name") }}'}
          - {name: summed_layouts, data_type: "integer[]", description: "The layouts of the report that is summed."}
          - {name: is_sum, data_type: boolean, description: '{{ doc("msrs_is_sum") }}'}
          - {name: is_quantity, data_type: boolean, description: "Whether it is a quantity of the member's, for which PJM should have a row."}
          - {name: source_kind, data_type: string, description: "The period of the rows that it finds."}
          - {name: grain, data_type: string, description: '{{ doc("msrs_grain") }}'}
          - {name: time_kind, data_type: string, description: "The period by which the report's row is matched."}
          - {name: time_position, data_type: integer, description: "That period's column, if the row is billed by another."}
          - {name: key_positions, data_type: "integer[]", description: "The columns that must match."}
          - {name: key_names, data_type: "string[]", description: '{{ doc("msrs_key_names") }}'}
          - {name: other_keys, data_type: "string[]", description: "The names of the report's other IDs and texts."}
      - name: layout_keys
        description: One row per layout whose keys are needed, to match them or to settle the rows that PJM lacks.
        columns:
          - {name: layout_id, data_type: integer, description: '{{ doc("msrs_layout_id") }}'}
          - {name: key_positions, data_type: "integer[]", description: "The columns that are kept."}
          - {name: key_names, data_type: "string[]", description: '{{ doc("msrs_key_names") }}'}
          - {name: naming_keys, data_type: integer, description: "How many of those, from the first, tell one row from another."}
          - {name: column_names, data_type: "string[]", description: "The names of all its columns."}
          - {name: is_settled, data_type: boolean, description: "Whether rows that PJM lacks are settled."}
      - name: table_figures
        description: One row per column of the user's tables that a formula names, with its keys.
        columns:
          - {name: figure_id, data_type: integer, description: '{{ doc("msrs_figure_id") }}'}
          - {name: table_name, data_type: string, description: '{{ doc("msrs_input_name") }}'}
          - {name: column_name, data_type: string, description: "The column's name in the formula."}
          - {name: is_sum, data_type: boolean, description: '{{ doc("msrs_is_sum") }}'}
          - {name: period_kind, data_type: string, description: "`interval`, `hour`, or `date` for any run of days."}
          - {name: is_input, data_type: boolean, description: "Whether the table is one of the inputs that msrs knows."}
          - {name: scale, data_type: integer, description: "The most decimal places that the column has."}
          - {name: other_names, data_type: "string[]", description: "The names of other_cells."}
      - name: table_rows
        description: One row per row of those tables and figure of it.
        columns:
          - {name: figure_id, data_type: integer, description: '{{ doc("msrs_figure_id") }}'}
          - {name: source_file, data_type: string, description: '{{ doc("msrs_source_file") }}'}
          - {name: source_line, data_type: bigint, description: '{{ doc("msrs_source_line") }}'}
          - {name: source_row, data_type: bigint, description: '{{ doc("msrs_source_row") }}'}
          - {name: customer_id, data_type: string, description: '{{ doc("msrs_table_cell") }}'}
          - {name: ept_hour_ending, data_type: string, description: '{{ doc("msrs_table_cell") }}'}
          - {name: gmt_hour_ending, data_type: string, description: '{{ doc("msrs_table_cell") }}'}
          - {name: datetime_beginning_utc, data_type: string, description: '{{ doc("msrs_table_cell") }}'}
          - {name: minute_of_hour, data_type: string, description: '{{ doc("msrs_table_cell") }}'}
          - {name: start_date, data_type: string, description: '{{ doc("msrs_table_cell") }}'}
          - {name: end_date, data_type: string, description: '{{ doc("msrs_table_cell") }}'}
          - {name: date, data_type: string, description: '{{ doc("msrs_table_cell") }}'}
          - {name: month, data_type: string, description: '{{ doc("msrs_table_cell") }}'}
          - {name: version_nbr, data_type: string, description: '{{ doc("msrs_table_cell") }}'}
          - {name: figure, data_type: string, description: '{{ doc("msrs_table_cell") }}'}
          - {name: key_cells, data_type: "string[]", description: "The cells that must match."}
          - {name: other_cells, data_type: "string[]", description: "All its IDs and texts."}
