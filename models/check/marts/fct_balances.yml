models:
  - name: fct_balances
    description: >-
      One row per checked line of a source month on which something is owed or was adjusted. It follows the money from
      the finding to the adjustment that pays it.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, month, line_item]}
    columns:
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - name: billed
        data_type: "decimal(22,2)"
        description: The original amount with every adjustment. Where no original bill is in the folder, the earliest Version stands in for it.
      - {name: reported, data_type: "decimal(22,2)", description: '{{ doc("msrs_reported") }}'}
      - name: ours
        data_type: "decimal(22,2)"
        description: Our amount for the line.
      - name: owed
        data_type: "decimal(22,2)"
        description: What is still owed on what was checked, less what is accepted or within the tolerance. A plus is in the member's favour.
      - name: stage
        data_type: string
        description: Where the money is. It is `to_dispute`, `disputed`, `accepted`, `restated`, `overdue` or `paid`.
      - name: since
        data_type: date
        description: The day of the bill that has the error, of the first download of PJM's restatement, or of the bill that paid it.
      - name: asked
        data_type: "decimal(22,2)"
        description: What a dispute asks for, which is the findings as far as they were billed and are not paid, and an overdue refund.
      - {name: awaited, data_type: "decimal(22,2)", description: '{{ doc("msrs_awaited") }}'}
