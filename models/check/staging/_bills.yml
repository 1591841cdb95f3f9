models:
  - name: stg_bills
    description: >-
      One row per line of a plain bill table.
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

  - name: stg_bill_lines
    description: >-
      One row per line or total of a bill of PJM's, and one more for each of its days that is not zero.
    columns:
      - name: section
        data_type: varchar(7)
        description: '{{ doc("msrs_section") }}'
        config: {meta: {optional: true}}
      - name: line_item
        data_type: integer
        description: '{{ doc("msrs_line_item") }}'
        config: {meta: {nullable: true}}
      - name: line_item_name
        data_type: varchar(100000)
        description: '{{ doc("msrs_line_item_name") }}'
        config: {meta: {optional: true}}
      - name: is_adjustment
        data_type: boolean
        description: '{{ doc("msrs_is_adjustment") }}'
        config: {meta: {optional: true}}
      - name: source_month
        data_type: date
        description: '{{ doc("msrs_source_month") }}'
        config: {meta: {optional: true, kind: month}}
      - name: date
        data_type: date
        description: '{{ doc("msrs_date") }}'
        config: {meta: {optional: true}}
      - name: amount
        data_type: decimal(22,2)
        description: '{{ doc("msrs_amount") }}'
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
