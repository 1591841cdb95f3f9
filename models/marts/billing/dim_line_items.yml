models:
  - name: dim_line_items
    description: >-
      One row per billing line item that is computed. A check also has each line of a bill or of another report, with no
      report.
    columns:
      - name: line_item
        description: '{{ doc("msrs_line_item") }}'
        data_tests: [unique, not_null]
      - {name: line_item_name, description: '{{ doc("msrs_line_item_name") }}'}
      - name: direction
        description: '{{ doc("msrs_direction") }}'
        data_tests:
          - accepted_values:
              arguments: {values: [charge, credit]}
      - name: report
        description: '{{ doc("msrs_report") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_report_columns')", field: report}
