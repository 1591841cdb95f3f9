models:
  - name: fct_taken_on_trust
    description: >-
      One row per figure of a report that recomputed dollars start from, and that was not compared with the user's own.
    data_tests:
      - unique_key:
          arguments: {columns: [report, column_number, column_name]}
    columns:
      - {name: report, data_type: string, description: '{{ doc("msrs_report") }}'}
      - {name: column_number, data_type: string, description: PJM's number for the column. It is null for the hours of a wide row.}
      - {name: column_name, data_type: string, description: PJM's name for the column.}
      - {name: line_items, data_type: string, description: "The lines that rest on it, separated by spaces."}
      - name: amount
        data_type: "decimal(38,2)"
        description: >-
          The dollars that rest on it, over all accounts and months, without the sign of any month's line. A dollar that
          rests on two figures stands under both.
