models:
  - name: fct_bill_dollars
    description: >-
      One row per line of the tie-out and place that some of its dollars are in. A line's rows add up to what was
      billed.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, month, line_item, part, reason]}
    columns:
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - name: part
        data_type: string
        description: Where the dollars are. They are `tied`, `within_tolerance`, in a `finding`, in a `caution`, in a `balance`, or `not_checked`.
      - name: reason
        data_type: string
        description: The cause of a finding, the kind of a caution, or why the dollars are in that part. docs/glossary.md lists them.
      - name: amount
        data_type: "decimal(22,2)"
        description: The dollars, with the sign that they have on the line.
