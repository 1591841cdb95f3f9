models:
  - name: fct_tracked_findings
    description: >-
      One row per finding that the next check compares with: those of `fct_findings`, and those that are kept because
      this check could not have found them.
    data_tests:
      - unique_key:
          arguments: {columns: [finding_id]}
    columns:
      - {name: finding_id, description: '{{ doc("msrs_finding_id") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: root_columns, description: '{{ doc("msrs_root_columns") }}'}
      - {name: pjm_amount, description: '{{ doc("msrs_pjm_side") }}'}
      - {name: our_amount, description: '{{ doc("msrs_our_side") }}'}
      - {name: pjm_version, description: '{{ doc("msrs_pjm_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_day_found") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_day_found") }}'}
      - {name: day_count, description: '{{ doc("msrs_day_count") }}'}
      - {name: is_against_inputs, description: '{{ doc("msrs_is_against_inputs") }}'}
      - {name: amount, description: '{{ doc("msrs_finding_amount") }}'}
      - {name: whole_amount, description: '{{ doc("msrs_whole_amount") }}'}
      - {name: day_labels, description: '{{ doc("msrs_day_labels") }}'}
      - {name: adjustment_count, description: '{{ doc("msrs_adjustment_count") }}'}
      - {name: state, description: '{{ doc("msrs_state") }}'}
      - {name: first_seen, description: '{{ doc("msrs_first_seen") }}'}
      - {name: earlier_amount, description: '{{ doc("msrs_earlier_amount") }}'}
      - {name: tolerance, description: '{{ doc("msrs_tolerance") }}'}
