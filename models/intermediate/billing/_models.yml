models:
  - name: int_bill_input_issues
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

  - name: int_bill_skipped_rows
    description: >-
      One row per staged bill row that does not count: its key is broken, or came before.
    columns:
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: row_key, description: '{{ doc("msrs_row_key") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: row_version, description: '{{ doc("msrs_row_version") }}'}
      - {name: earlier_row, description: '{{ doc("msrs_earlier_row") }}'}

  - name: int_billed_amounts
    description: >-
      One row per origin, report row and line item, over all subjects, with its exact amount.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}

  - name: int_daily_amounts
    description: >-
      One row per origin, report, account, day and line item, unrounded.
    columns:
      - {name: origin, description: '{{ doc("msrs_origin") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}

  - name: int_layouts
    description: >-
      One row per report layout, from the reports' YAML.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: period_kind, description: '{{ doc("msrs_period_kind") }}'}
      - {name: sums_days_of, description: '{{ doc("msrs_sums_days_of") }}'}
      - {name: starts_on, description: '{{ doc("msrs_starts_on") }}'}
      - {name: ends_before, description: '{{ doc("msrs_ends_before") }}'}

  - name: int_month_coverage
    description: >-
      One row per report, account and month that has data: how much of the month a bill can be tied to.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: days_covered, description: '{{ doc("msrs_days_covered") }}'}

  - name: int_report_lines
    description: >-
      One row per report and line item that it bills, from the reports' YAML.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: line_item_name, description: '{{ doc("msrs_line_item_name") }}'}
      - {name: direction, description: '{{ doc("msrs_direction") }}'}
      - {name: note, description: '{{ doc("msrs_note") }}'}
      - {name: note_if_absent, description: '{{ doc("msrs_note_if_absent") }}'}
