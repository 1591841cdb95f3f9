models:
  - name: fct_cautions
    description: >-
      One row per thing that the check could not vouch for, and that the user can mend.
    data_tests:
      - unique_key:
          arguments: {columns: [caution_id]}
    columns:
      - {name: kind, data_type: string, description: '{{ doc("msrs_caution_kind") }}'}
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_caution_amount") }}'}
      - {name: message, data_type: string, description: '{{ doc("msrs_caution_message") }}'}
      - name: is_billed
        data_type: boolean
        description: Whether the amount is a part of the bill's own dollars, and so is in fct_bill_dollars.
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: caution_id, data_type: string, description: "The ID by which a note can accept the caution, in its column finding_id."}
      - {name: decision, data_type: string, description: '{{ doc("msrs_decision") }}'}
      - {name: note, data_type: string, description: '{{ doc("msrs_own_note") }}'}
      - {name: is_outstanding, data_type: boolean, description: Whether the caution has not been accepted.}
