models:
  - name: fct_differences
    description: >-
      One row per cell that differs, however slightly, and per row that is on one side only.
    data_tests:
      - unique_key:
          arguments: {columns: [layout, customer_id, period_id, 'coalesce(item_id, 0)', column_name, cause]}
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - name: layout
        description: '{{ doc("msrs_layout") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_report_columns')", field: layout}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: unit, description: '{{ doc("msrs_unit") }}'}
      - {name: cause, description: '{{ doc("msrs_cause") }}'}
      - {name: dollars_at_stake, description: '{{ doc("msrs_dollars_at_stake") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: pjm_value, description: '{{ doc("msrs_pjm_value") }}'}
      - {name: our_value, description: '{{ doc("msrs_our_value") }}'}
      - {name: difference, description: '{{ doc("msrs_difference") }}'}
