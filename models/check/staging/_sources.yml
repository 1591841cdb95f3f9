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
          - {name: feeds, data_type: string, description: '{{ doc("msrs_feeds") }}'}
          - {name: is_dollars, data_type: boolean, description: '{{ doc("msrs_is_dollars") }}'}
          - {name: formula, data_type: string, description: '{{ doc("msrs_formula_text") }}'}
          - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
          - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
      - name: line_formulas
        description: One row per column that a formula says is billed on a line.
        columns:
          - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
          - {name: column_number, data_type: string, description: '{{ doc("msrs_column_number") }}'}
          - {name: sign, data_type: integer, description: '{{ doc("msrs_sign") }}'}
          - {name: first_date, data_type: date, description: '{{ doc("msrs_formula_from") }}'}
          - {name: last_date, data_type: date, description: '{{ doc("msrs_formula_through") }}'}
          - {name: formula, data_type: string, description: '{{ doc("msrs_formula_text") }}'}
          - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
          - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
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
