models:
  - name: fct_other_report_cells
    description: >-
      One row per cell that stands of any MSRS report whose formulas we do not have.
    data_tests:
      - unique_key:
          arguments: {columns: [title, customer_id, period, row_number, column_position]}
    columns:
      - {name: title, description: '{{ doc("msrs_title") }}'}
      - name: customer_id
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: row_number, description: '{{ doc("msrs_row_number") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: text, description: '{{ doc("msrs_text") }}'}
      - {name: number, description: '{{ doc("msrs_number") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
