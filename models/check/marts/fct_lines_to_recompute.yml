models:
  - name: fct_lines_to_recompute
    description: >-
      One row per line item that has dollars that the check did not recompute, over all accounts and months.
    data_tests:
      - unique_key:
          arguments: {columns: [line_item]}
    columns:
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - {name: line_item_name, data_type: string, description: '{{ doc("msrs_line_item_name") }}'}
      - {name: amount, data_type: "decimal(38,2)", description: '{{ doc("msrs_not_recomputed") }}'}
      - {name: reports, data_type: string, description: '{{ doc("msrs_reports") }}'}
