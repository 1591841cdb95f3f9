models:
  - name: fct_other_report_cells
    description: >-
      One row per cell of any MSRS report whose formulas we do not have. Where several downloads cover a day, it holds
      the one that the check uses.
    data_tests:
      - unique_key:
          arguments: {columns: [title, customer_id, period, row_number, column_position]}
    columns:
      - {name: title, data_type: string, description: '{{ doc("msrs_title") }}'}
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: period, data_type: string, description: '{{ doc("msrs_period") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: row_number, data_type: bigint, description: '{{ doc("msrs_row_number") }}'}
      - {name: column_position, data_type: integer, description: '{{ doc("msrs_column_position") }}'}
      - {name: column_number, data_type: string, description: '{{ doc("msrs_column_number") }}'}
      - {name: column_name, data_type: string, description: '{{ doc("msrs_column_name") }}'}
      - {name: text, data_type: string, description: '{{ doc("msrs_text") }}'}
      - {name: number, data_type: "decimal(38,15)", description: '{{ doc("msrs_number") }}'}
      - {name: version, data_type: string, description: '{{ doc("msrs_version") }}'}
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
