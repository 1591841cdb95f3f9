models:
  - name: input_issues
    description: >-
      One row per warning about the inputs. With an error, this table is not built.
    columns:
      - name: severity
        description: '{{ doc("msrs_severity") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [warning]}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - name: message
        description: '{{ doc("msrs_message") }}'
        data_tests: [not_null]
