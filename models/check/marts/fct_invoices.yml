models:
  - name: fct_invoices
    description: >-
      One row per bill that stands, with the cash that is due and how far it was checked.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, first_date]}
    columns:
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: bill_kind, data_type: string, description: '{{ doc("msrs_bill_kind") }}'}
      - {name: first_date, data_type: date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, data_type: date, description: '{{ doc("msrs_last_date") }}'}
      - {name: invoice_number, data_type: string, description: '{{ doc("msrs_invoice_number") }}'}
      - {name: issued, data_type: date, description: '{{ doc("msrs_issued") }}'}
      - {name: due_date, data_type: date, description: '{{ doc("msrs_due_date") }}'}
      - {name: net_total, data_type: "decimal(22,2)", description: '{{ doc("msrs_net_total") }}'}
      - {name: previous_weekly, data_type: "decimal(22,2)", description: '{{ doc("msrs_previous_weekly") }}'}
      - {name: total_due, data_type: "decimal(22,2)", description: '{{ doc("msrs_total_due") }}'}
      - {name: in_findings, data_type: "decimal(22,2)", description: "The outstanding findings on its lines, with a plus if PJM billed too much or credited too little."}
      - {name: in_cautions, data_type: "decimal(22,2)", description: "The dollars of its outstanding cautions, without signs."}
      - {name: verified, data_type: "decimal(22,2)", description: "Of the recomputed dollars, those that are verified."}
      - {name: recomputed, data_type: "decimal(22,2)", description: "The bill's charges and credits that were recomputed, without signs."}
      - {name: summed, data_type: "decimal(22,2)", description: "Those that were only compared with the sum of PJM's report."}
      - {name: not_checked, data_type: "decimal(22,2)", description: "Those that there was nothing to compare with."}
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: findings, data_type: integer, description: "How many outstanding findings it has."}
      - {name: cautions, data_type: integer, description: "How many outstanding cautions it has."}
      - {name: due_difference, data_type: "decimal(22,2)", description: '{{ doc("msrs_due_difference") }}'}
