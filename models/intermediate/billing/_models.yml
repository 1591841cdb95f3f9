models:
  - name: int_billed_amounts
    description: >-
      One row per scenario, report row and line item, over all subjects, with its exact amount.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}

  - name: int_daily_amounts
    description: >-
      One row per scenario, report, account, day and line item, unrounded.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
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
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}

  - name: int_report_columns
    description: >-
      One row per column of each report layout: the column catalogue.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: table_name, description: '{{ doc("msrs_table_name") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: csv_name, description: '{{ doc("msrs_csv_name") }}'}
      - {name: data_type, description: '{{ doc("msrs_data_type") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: unit, description: '{{ doc("msrs_unit") }}'}
      - {name: computed_over, description: '{{ doc("msrs_computed_over") }}'}
      - {name: operands, description: '{{ doc("msrs_operands") }}'}
      - {name: input_name, description: '{{ doc("msrs_source_input") }}'}
