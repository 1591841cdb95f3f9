models:
  - name: fct_findings
    description: >-
      One row per finding, with its dollars and its state since the last check. A report row has a finding for each
      cause and each line item that it affects. A line that the bill itself has wrong is a finding too.
    data_tests:
      - unique_key:
          arguments: {columns: [finding_id]}
    columns:
      - {name: finding_id, data_type: string, description: '{{ doc("msrs_finding_id") }}'}
      - {name: state, data_type: string, description: '{{ doc("msrs_state") }}'}
      - {name: report, data_type: string, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, data_type: string, description: '{{ doc("msrs_customer_code") }}'}
      - {name: period, data_type: string, description: '{{ doc("msrs_period") }}'}
      - {name: item_id, data_type: bigint, description: '{{ doc("msrs_item_id") }}'}
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, data_type: string, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: columns, data_type: string, description: '{{ doc("msrs_root_columns") }}'}
      - {name: amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_finding_amount") }}'}
      - {name: pjm_version, data_type: string, description: '{{ doc("msrs_pjm_version") }}'}
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
      - {name: first_seen, data_type: timestamp, description: '{{ doc("msrs_first_seen") }}'}
      - {name: decision, data_type: string, description: '{{ doc("msrs_decision") }}'}
      - {name: note, data_type: string, description: '{{ doc("msrs_own_note") }}'}
      - {name: is_outstanding, data_type: boolean, description: '{{ doc("msrs_is_outstanding") }}'}
      - {name: pjm_amount, data_type: "decimal(23,2)", description: '{{ doc("msrs_pjm_side") }}'}
      - {name: our_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_our_side") }}'}
      - {name: earlier_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_earlier_amount") }}'}
      - {name: layout, data_type: string, description: '{{ doc("msrs_layout") }}'}
      - {name: period_id, data_type: bigint, description: '{{ doc("msrs_period_id") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: first_date, data_type: date, description: '{{ doc("msrs_first_day_found") }}'}
      - {name: last_date, data_type: date, description: '{{ doc("msrs_last_day_found") }}'}
      - {name: day_count, data_type: integer, description: '{{ doc("msrs_day_count") }}'}
      - {name: is_against_inputs, data_type: boolean, description: '{{ doc("msrs_is_against_inputs") }}'}
      - {name: item_key, data_type: string, description: '{{ doc("msrs_item_key") }}'}
      - {name: root_names, data_type: string, description: '{{ doc("msrs_root_names") }}'}
      - {name: cleared_by, data_type: string, description: '{{ doc("msrs_cleared_by") }}'}
      - {name: problem_id, data_type: string, description: '{{ doc("msrs_problem_id") }}'}
      - {name: dispute_number, data_type: integer, description: '{{ doc("msrs_dispute_number") }}'}
      - {name: follows_accepted, data_type: boolean, description: '{{ doc("msrs_follows_accepted") }}'}
      - {name: is_billed, data_type: boolean, description: '{{ doc("msrs_finding_is_billed") }}'}
