# What `msrs` lands beside the inputs and downloads. Users' text, such as a label or a path, reaches
# the models as rows of these tables and never as a dbt var, so it is never read as SQL or Jinja.

sources:
  - name: msrs_run
    description: The facts of one `msrs` run. In a plain `dbt build` they are empty.
    schema: "{{ target.schema }}_landing"
    tables:
      - name: settings
        description: One row, with the command's options.
        columns:
          - {name: label, data_type: string, description: '{{ doc("msrs_label") }}'}
          - {name: whole_market, data_type: boolean, description: '{{ doc("msrs_whole_market") }}'}
          - {name: is_check, data_type: boolean, description: '{{ doc("msrs_is_check") }}'}
          - {name: has_inputs, data_type: boolean, description: '{{ doc("msrs_has_inputs") }}'}
          - {name: tolerance, data_type: "decimal(22,9)", description: '{{ doc("msrs_tolerance") }}'}

      - name: loader_issues
        description: One row per fault or warning that the loader met while it read the files.
        columns:
          - {name: severity, data_type: string, description: '{{ doc("msrs_severity") }}'}
          - {name: kind, data_type: string, description: '{{ doc("msrs_kind") }}'}
          - {name: input_name, data_type: string, description: '{{ doc("msrs_input_name") }}'}
          - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
          - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
          - {name: column_name, data_type: string, description: '{{ doc("msrs_column_name") }}'}
          - {name: value, data_type: string, description: '{{ doc("msrs_value") }}'}
          - {name: message, data_type: string, description: '{{ doc("msrs_message") }}'}

      - name: download_titles
        description: One row per download, with the account and dates that its title lines state.
        columns:
          - {name: layout, data_type: string, description: '{{ doc("msrs_layout") }}'}
          - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
          - {name: customer_code, data_type: string, description: '{{ doc("msrs_customer_code") }}'}
          - {name: first_date, data_type: date, description: '{{ doc("msrs_first_date") }}'}
          - {name: last_date, data_type: date, description: '{{ doc("msrs_last_date") }}'}

      - name: bills
        description: One row per line of a billing statement or of a plain bill table, as text.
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

      - name: kept_months
        description: One row per other label in the output folder and month that it covers.
        columns:
          - {name: label, data_type: string, description: '{{ doc("msrs_label") }}'}
          - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}

      - name: kept_line_items
        description: The billing line items of the other labels in the output folder.
        columns:
          - {name: label, data_type: string, description: '{{ doc("msrs_label") }}'}
          - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
          - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
          - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
          - {name: amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_amount") }}'}
