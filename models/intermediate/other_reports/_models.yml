models:
  - name: int_other_cells
    description: >-
      One row per cell of the other reports' downloads of the top rank.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: row_number, description: '{{ doc("msrs_row_number") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: text, description: '{{ doc("msrs_text") }}'}
      - {name: number, description: '{{ doc("msrs_number") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: is_rival, description: '{{ doc("msrs_is_rival") }}'}

  - name: int_other_downloads
    description: >-
      One row per download of another report, account and day that it covers, with its rank.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: version_number, description: '{{ doc("msrs_version_number") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
      - {name: download_rank, description: '{{ doc("msrs_download_rank") }}'}
      - {name: is_rival, description: '{{ doc("msrs_is_rival") }}'}

  - name: int_other_input_issues
    description: >-
      One row per error or warning about the other reports.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: int_other_rows
    description: >-
      One row per row of the other reports' downloads, with its report and account.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: is_monthly, description: '{{ doc("msrs_is_monthly") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: cells, description: '{{ doc("msrs_cells") }}'}
      - {name: figures, description: '{{ doc("msrs_figures") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
