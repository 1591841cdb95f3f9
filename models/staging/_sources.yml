# What `msrs` lands for one run. Users' text, such as a label or a path, reaches the models as rows of
# these tables and never as a dbt var, so it is never read as SQL or Jinja.

sources:
  - name: msrs_files
    description: >-
      The rows of each input, as text with their file and line. A plain `dbt build` reads the seeds instead.
    schema: "{{ target.schema }}_landing"
    tables:
      - name: customers
      - name: dasr_market
      - name: rt_load
      - name: da_bids
      - name: dasr_awards
      - name: dasr_bilaterals
      - name: resources
      - name: resource_owners
      - name: da_sync_prices
      - name: da_sync_schedules
      - name: registrations
      - name: tier2_prices
      - name: tier2_assignments
      - name: opres_market
      - name: da_load
      - name: balancing_charges
      - name: legacy_balancing_charges
      - name: negative_congestion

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
          - {name: first_date, data_type: date, description: '{{ doc("msrs_first_date") }}'}
          - {name: last_date, data_type: date, description: '{{ doc("msrs_last_date") }}'}
          - {name: checked_at, data_type: timestamp, description: '{{ doc("msrs_checked_at") }}'}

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

      - name: period_labels
        description: One row per hour, date or month that any input, download or bill names, as written.
        columns:
          - {name: label, data_type: string, description: '{{ doc("msrs_period_label") }}'}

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
