models:
  - name: fct_invoice_lines
    description: >-
      One row per line or adjustment of each bill that stands. A bill's net amounts add up to its net total.
    columns:
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: bill_kind, data_type: string, description: '{{ doc("msrs_bill_kind") }}'}
      - {name: first_date, data_type: date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, data_type: date, description: '{{ doc("msrs_last_date") }}'}
      - {name: invoice_number, data_type: string, description: '{{ doc("msrs_invoice_number") }}'}
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - {name: line_item_name, data_type: string, description: '{{ doc("msrs_line_item_name") }}'}
      - {name: is_adjustment, data_type: boolean, description: '{{ doc("msrs_is_adjustment") }}'}
      - name: month
        data_type: date
        description: The month that the amount is for. An adjustment has its source month.
      - name: amount
        data_type: "decimal(22,2)"
        description: The amount of the charge or credit. A line in the wrong section of its bill has its sign reversed.
      - {name: net_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_net_amount") }}'}
      - {name: ledger_account, data_type: string, description: '{{ doc("msrs_ledger_account") }}'}
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
      - {name: is_misplaced, data_type: boolean, description: '{{ doc("msrs_is_misplaced") }}'}
