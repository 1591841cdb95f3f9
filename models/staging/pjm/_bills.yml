models:
  - name: stg_bills
    description: >-
      One row per line of a billing statement or of a plain bill table.
    columns:
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {key: true}}
      - name: month
        data_type: date
        description: '{{ doc("msrs_month") }}'
        config: {meta: {key: true, kind: month}}
      - name: line_item
        data_type: integer
        description: '{{ doc("msrs_line_item") }}'
        config: {meta: {key: true}}
      - name: amount
        data_type: decimal(22,2)
        description: '{{ doc("msrs_amount") }}'
      - name: adjusted_on
        data_type: date
        description: '{{ doc("msrs_adjusted_on") }}'
        config: {meta: {key: true, optional: true, internal: true}}
      - name: occurrence
        data_type: integer
        description: '{{ doc("msrs_occurrence") }}'
        config: {meta: {key: true, optional: true, internal: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
