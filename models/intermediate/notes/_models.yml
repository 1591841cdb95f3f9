models:
  - name: int_note_input_issues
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

  - name: int_note_skipped_rows
    description: >-
      One row per row of the notes that does not count.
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
