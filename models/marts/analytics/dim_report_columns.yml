models:
  - name: dim_report_columns
    description: >-
      One row per column of each report layout: the column catalogue.
    data_tests:
      - unique_key:
          arguments: {columns: [layout, column_name]}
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
