models:
  - name: fct_tracked_findings
    description: >-
      One row per finding that is remembered for the next check. It has the findings of `fct_findings`, and also the
      earlier findings that this check could not have found again.
    data_tests:
      - unique_key:
          arguments: {columns: [finding_id]}
    columns:
      - {name: finding_id, data_type: string, description: '{{ doc("msrs_finding_id") }}'}
      - {name: report, data_type: string, description: '{{ doc("msrs_report") }}'}
      - {name: layout, data_type: string, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, data_type: string, description: '{{ doc("msrs_customer_code") }}'}
      - {name: period, data_type: string, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, data_type: bigint, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, data_type: bigint, description: '{{ doc("msrs_item_id") }}'}
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, data_type: string, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: root_columns, data_type: string, description: '{{ doc("msrs_root_columns") }}'}
      - {name: pjm_amount, data_type: "decimal(23,2)", description: '{{ doc("msrs_pjm_side") }}'}
      - {name: our_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_our_side") }}'}
      - {name: pjm_version, data_type: string, description: '{{ doc("msrs_pjm_version") }}'}
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: first_date, data_type: date, description: '{{ doc("msrs_first_day_found") }}'}
      - {name: last_date, data_type: date, description: '{{ doc("msrs_last_day_found") }}'}
      - {name: day_count, data_type: integer, description: '{{ doc("msrs_day_count") }}'}
      - {name: is_against_inputs, data_type: boolean, description: '{{ doc("msrs_is_against_inputs") }}'}
      - {name: amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_finding_amount") }}'}
      - {name: whole_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_whole_amount") }}'}
      - {name: day_labels, data_type: string, description: '{{ doc("msrs_day_labels") }}'}
      - {name: adjustment_count, data_type: integer, description: '{{ doc("msrs_adjustment_count") }}'}
      - {name: state, data_type: string, description: '{{ doc("msrs_state") }}'}
      - {name: first_seen, data_type: timestamp, description: '{{ doc("msrs_first_seen") }}'}
      - {name: earlier_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_earlier_amount") }}'}
      - {name: tolerance, data_type: "decimal(22,9)", description: '{{ doc("msrs_tolerance") }}'}
      - {name: item_key, data_type: string, description: '{{ doc("msrs_item_key") }}'}
      - {name: root_names, data_type: string, description: '{{ doc("msrs_root_names") }}'}
      - {name: version_number, data_type: "decimal(24,11)", description: '{{ doc("msrs_version_number") }}'}
      - {name: downloaded_at, data_type: timestamp, description: '{{ doc("msrs_downloaded_at") }}'}
      - {name: bill_precedence, data_type: integer, description: '{{ doc("msrs_precedence") }}'}
      - {name: billed_at, data_type: timestamp, description: '{{ doc("msrs_billed_at") }}'}
      - {name: cleared_by, data_type: string, description: '{{ doc("msrs_cleared_by") }}'}
