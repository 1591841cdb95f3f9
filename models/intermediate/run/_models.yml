models:
  - name: int_fault_messages
    description: >-
      One row per kind of fault that a cell or a key can have, with what to tell the user.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: noun, description: '{{ doc("msrs_noun") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: int_run_input_issues
    description: >-
      One row per error or warning of the loader, and about the accounts and the label. An error stops every
      subject.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: int_run_skipped_rows
    description: >-
      One row per staged customers row that does not count: its key is broken, or an earlier row has the same key.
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

  - name: int_settings
    description: >-
      One row: the label and options of this run.
    columns:
      - {name: label, description: '{{ doc("msrs_label") }}'}
      - {name: declared_whole_market, description: '{{ doc("msrs_declared_whole_market") }}'}
      - {name: has_sample_accounts, description: '{{ doc("msrs_has_sample_accounts") }}'}
      - {name: is_check, description: '{{ doc("msrs_is_check") }}'}
      - {name: has_inputs, description: '{{ doc("msrs_has_inputs") }}'}
      - {name: tolerance, description: '{{ doc("msrs_tolerance") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - {name: checked_at, description: '{{ doc("msrs_checked_at") }}'}
