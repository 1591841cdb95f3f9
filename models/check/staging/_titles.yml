models:
  - name: stg_download_titles
    description: >-
      One row per download or bill and account that it gives the ID of, or else one per file, with what its title lines state.
    columns:
      - name: layout
        data_type: varchar(100)
        description: '{{ doc("msrs_kind_of_file") }}'
      - name: title
        data_type: varchar(100000)
        description: '{{ doc("msrs_title") }}'
        config: {meta: {optional: true}}
      - name: customer_name
        data_type: varchar(100000)
        description: '{{ doc("msrs_customer_name") }}'
        config: {meta: {optional: true}}
      - name: customer_code
        data_type: varchar(100000)
        description: '{{ doc("msrs_customer_code") }}'
        config: {meta: {optional: true}}
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {optional: true, nullable: true}}
      - name: first_date
        data_type: date
        description: '{{ doc("msrs_first_date") }}'
        config: {meta: {optional: true}}
      - name: last_date
        data_type: date
        description: '{{ doc("msrs_last_date") }}'
        config: {meta: {optional: true}}
      - name: created_at
        data_type: timestamp
        description: '{{ doc("msrs_created_at") }}'
        config: {meta: {optional: true}}
      - name: created_at_gmt
        data_type: timestamp
        description: '{{ doc("msrs_created_at_gmt") }}'
        config: {meta: {optional: true}}
      - name: invoice_number
        data_type: varchar(100000)
        description: '{{ doc("msrs_invoice_number") }}'
        config: {meta: {optional: true}}
      - name: is_export
        data_type: boolean
        description: Whether msrs exported the file.
        config: {meta: {optional: true, quiet: true}}
      - name: due_date
        data_type: date
        description: '{{ doc("msrs_due_date") }}'
        config: {meta: {optional: true, quiet: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_unknown_cells
    description: >-
      One row per filled cell of a column that a download of one of the five reports has, and its description lacks.
    columns:
      - name: column_number
        data_type: varchar(100000)
        description: '{{ doc("msrs_column_number") }}'
        config: {meta: {optional: true}}
      - name: text
        data_type: varchar(100000)
        description: '{{ doc("msrs_text") }}'
        config: {meta: {optional: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
