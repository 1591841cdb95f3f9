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

  - name: int_bill_lines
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
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: is_repeat, description: '{{ doc("msrs_is_repeat") }}'}

  - name: int_bill_total_faults
    description: >-
      One row per total of a bill, and day, that its lines do not add up to.
    columns:
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: printed, description: '{{ doc("msrs_printed") }}'}
      - {name: summed, description: '{{ doc("msrs_summed") }}'}

  - name: int_bills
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
      - {name: precedence, description: '{{ doc("msrs_precedence") }}'}
      - {name: has_days, description: '{{ doc("msrs_has_days") }}'}
      - {name: stands, description: '{{ doc("msrs_stands") }}'}
      - {name: is_rival, description: '{{ doc("msrs_is_rival") }}'}
