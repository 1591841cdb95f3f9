models:
  - name: fct_problems
    description: >-
      One row per run of findings of one account, line, cause and state, within a month.
    data_tests:
      - unique_key:
          arguments:
            columns:
              [state, customer_id, line_item, cause, first_period, "concat_ws(' ', decision, report, item_id, root_columns)"]
    columns:
      - {name: state, description: '{{ doc("msrs_state") }}'}
      - {name: decision, description: '{{ doc("msrs_decision") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: root_columns, description: '{{ doc("msrs_root_columns") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: finding_count, description: '{{ doc("msrs_finding_count") }}'}
      - {name: amount, description: '{{ doc("msrs_finding_amount") }}'}
      - {name: earlier_amount, description: '{{ doc("msrs_earlier_amount") }}'}
      - {name: first_period, description: '{{ doc("msrs_first_period") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_day_found") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_day_found") }}'}
      - {name: day_count, description: '{{ doc("msrs_day_count") }}'}
      - {name: is_against_inputs, description: '{{ doc("msrs_is_against_inputs") }}'}
      - {name: first_seen, description: '{{ doc("msrs_first_seen") }}'}
