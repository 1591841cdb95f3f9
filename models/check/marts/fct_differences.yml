models:
  - name: fct_differences
    description: >-
      One row per cell in which PJM's report differs from ours, however slightly. A report row that only one side has
      is listed once.
    data_tests:
      - unique_key:
          arguments:
            columns: [report, customer_id, period_id, "concat_ws(' ', item_id, item_key)", column_name, cause]
    columns:
      - {name: report, data_type: string, description: '{{ doc("msrs_report") }}'}
      - name: layout
        data_type: string
        description: '{{ doc("msrs_layout") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_report_columns')", field: layout}
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, data_type: string, description: '{{ doc("msrs_customer_code") }}'}
      - {name: period, data_type: string, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, data_type: bigint, description: '{{ doc("msrs_period_id") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: column_position, data_type: integer, description: '{{ doc("msrs_column_position") }}'}
      - {name: column_number, data_type: string, description: '{{ doc("msrs_column_number") }}'}
      - {name: column_name, data_type: string, description: '{{ doc("msrs_column_name") }}'}
      - {name: unit, data_type: string, description: '{{ doc("msrs_unit") }}'}
      - {name: cause, data_type: string, description: '{{ doc("msrs_cause") }}'}
      - {name: dollars_at_stake, data_type: "decimal(22,2)", description: '{{ doc("msrs_dollars_at_stake") }}'}
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
      - {name: item_id, data_type: bigint, description: '{{ doc("msrs_item_id") }}'}
      - {name: pjm_value, data_type: string, description: '{{ doc("msrs_pjm_value") }}'}
      - {name: our_value, data_type: string, description: '{{ doc("msrs_our_value") }}'}
      - {name: difference, data_type: "decimal(32,9)", description: '{{ doc("msrs_difference") }}'}
      - {name: item_key, data_type: string, description: '{{ doc("msrs_item_key") }}'}
      - {name: has_corrected_operand, data_type: boolean, description: '{{ doc("msrs_has_corrected_operand") }}'}
