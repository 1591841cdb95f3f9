models:
  - name: stg_other_columns
    description: >-
      One row per column of each download of a report whose formulas we do not have.
    columns:
      - name: layout_id
        data_type: integer
        description: '{{ doc("msrs_layout_id") }}'
        config: {meta: {optional: true, nullable: true}}
      - name: column_position
        data_type: integer
        description: '{{ doc("msrs_column_position") }}'
      - name: column_number
        data_type: varchar(100000)
        description: '{{ doc("msrs_column_number") }}'
        config: {meta: {optional: true}}
      - name: column_name
        data_type: varchar(100000)
        description: '{{ doc("msrs_column_name") }}'
        config: {meta: {optional: true}}
      - name: column_key
        data_type: varchar(100000)
        description: '{{ doc("msrs_column_key") }}'
        config: {meta: {optional: true}}
      - name: column_use
        data_type: varchar(100)
        description: '{{ doc("msrs_column_use") }}'
        config: {meta: {optional: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_other_rows
    description: >-
      One row per row of those downloads.
    columns:
      - name: layout_id
        data_type: integer
        description: '{{ doc("msrs_layout_id") }}'
        config: {meta: {optional: true, nullable: true}}
      - name: period_kind
        data_type: varchar(100)
        description: '{{ doc("msrs_period_kind") }}'
        config: {meta: {optional: true}}
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {optional: true, nullable: true}}
      - name: date
        description: '{{ doc("msrs_date") }}'
      - name: period
        data_type: varchar(100000)
        description: '{{ doc("msrs_period") }}'
      - name: version
        data_type: varchar(100000)
        description: '{{ doc("msrs_version") }}'
        config: {meta: {optional: true}}
      - name: cells
        data_type: varchar(2000000)
        description: '{{ doc("msrs_cells") }}'
      - name: figures
        data_type: varchar(2000000)
        description: '{{ doc("msrs_figures") }}'
        config: {meta: {optional: true}}
      - name: unversioned
        data_type: varchar(2000000)
        description: '{{ doc("msrs_unversioned") }}'
        config: {meta: {optional: true}}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
