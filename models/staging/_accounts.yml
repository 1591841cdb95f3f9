# The one description of these inputs. docs/add-a-report.md explains the keys under meta.

models:
  - name: stg_customers
    description: >-
      One row per customer account. Every report needs it.
    columns:
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {key: true}}
      - name: customer_code
        data_type: varchar(6)
        description: '{{ doc("msrs_customer_code") }}'
      - name: customer_name
        data_type: varchar(1000)
        description: '{{ doc("msrs_customer_name") }}'
        config: {meta: {optional: true, quiet: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
