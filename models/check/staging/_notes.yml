models:
  - name: stg_notes
    description: >-
      One row per finding or caution that the user has made a note on.
    config: {meta: {guarded: true}}
    columns:
      - name: finding_id
        data_type: varchar(200)
        description: '{{ doc("msrs_finding_id") }}'
        config: {meta: {key: true, csv_name: Caution ID}}
      - name: decision
        data_type: varchar(200)
        description: '{{ doc("msrs_decision") }}'
        config: {meta: {nullable: true}}
      - name: amount
        data_type: decimal(22,2)
        description: '{{ doc("msrs_noted_amount") }}'
        config: {meta: {optional: true, nullable: true}}
      - name: note
        data_type: varchar(30000)
        description: '{{ doc("msrs_own_note") }}'
        config: {meta: {optional: true}}
      - name: is_from_dashboard
        data_type: boolean
        description: '{{ doc("msrs_is_from_dashboard") }}'
        config: {meta: {optional: true, quiet: true, internal: true}}
      - {name: is_for_any_amount, description: '{{ doc("msrs_is_for_any_amount") }}'}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
