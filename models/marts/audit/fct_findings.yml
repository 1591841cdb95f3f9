models:
  - name: fct_findings
    description: >-
      One row per report row, line item and cause, or per line that the bill itself has wrong, with its dollars and
      its state since the last check.
    data_tests:
      - unique_key:
          arguments: {columns: [finding_id]}
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - {name: state, description: '{{ doc("msrs_state") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: columns, description: '{{ doc("msrs_root_columns") }}'}
      - {name: amount, description: '{{ doc("msrs_finding_amount") }}'}
      - {name: pjm_version, description: '{{ doc("msrs_pjm_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: first_seen, description: '{{ doc("msrs_first_seen") }}'}
      - {name: decision, description: '{{ doc("msrs_decision") }}'}
      - {name: note, description: '{{ doc("msrs_own_note") }}'}
      - {name: is_outstanding, description: '{{ doc("msrs_is_outstanding") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_side") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_side") }}'}
      - {name: earlier_amount, description: '{{ doc("msrs_earlier_amount") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_day_found") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_day_found") }}'}
      - {name: day_count, description: '{{ doc("msrs_day_count") }}'}
      - {name: is_against_inputs, description: '{{ doc("msrs_is_against_inputs") }}'}
