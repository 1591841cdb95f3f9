models:
  - name: stg_ledger
    description: >-
      One row per line item that the user books to an account of their own ledger, and customer_id. A row with no
      customer_id holds for each account that has no row of its own.
    columns:
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {key: true, optional: true, nullable: true, quiet: true}}
      - name: line_item
        data_type: integer
        description: '{{ doc("msrs_line_item") }}'
        config: {meta: {key: true}}
      - name: ledger_account
        data_type: varchar(200)
        description: '{{ doc("msrs_ledger_account") }}'
        config: {meta: {nullable: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
