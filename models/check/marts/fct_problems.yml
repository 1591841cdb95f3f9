models:
  - name: fct_problems
    description: >-
      One row per problem. A problem is a group of findings on consecutive days of one month that have the same
      account, line item, cause and state.
    data_tests:
      - unique_key:
          arguments:
            columns:
              - state
              - customer_id
              - line_item
              - cause
              - first_period
              - concat_ws(' ', decision, report, item_id, item_key, root_columns)
    columns:
      - {name: state, data_type: string, description: '{{ doc("msrs_state") }}'}
      - {name: decision, data_type: string, description: '{{ doc("msrs_decision") }}'}
      - {name: report, data_type: string, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: item_id, data_type: bigint, description: '{{ doc("msrs_item_id") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - {name: cause, data_type: string, description: '{{ doc("msrs_finding_cause") }}'}
      - {name: root_columns, data_type: string, description: '{{ doc("msrs_root_columns") }}'}
      - {name: layout, data_type: string, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_code, data_type: string, description: '{{ doc("msrs_customer_code") }}'}
      - {name: finding_count, data_type: integer, description: '{{ doc("msrs_finding_count") }}'}
      - {name: amount, data_type: "decimal(38,2)", description: '{{ doc("msrs_finding_amount") }}'}
      - {name: earlier_amount, data_type: "decimal(38,2)", description: '{{ doc("msrs_earlier_amount") }}'}
      - {name: first_period, data_type: string, description: '{{ doc("msrs_first_period") }}'}
      - {name: first_date, data_type: date, description: '{{ doc("msrs_first_day_found") }}'}
      - {name: last_date, data_type: date, description: '{{ doc("msrs_last_day_found") }}'}
      - {name: day_count, data_type: integer, description: '{{ doc("msrs_day_count") }}'}
      - {name: is_against_inputs, data_type: boolean, description: '{{ doc("msrs_is_against_inputs") }}'}
      - {name: first_seen, data_type: timestamp, description: '{{ doc("msrs_first_seen") }}'}
      - {name: item_key, data_type: string, description: '{{ doc("msrs_item_key") }}'}
      - {name: root_names, data_type: string, description: '{{ doc("msrs_root_names") }}'}
      - {name: cleared_by, data_type: string, description: '{{ doc("msrs_cleared_by") }}'}
      - {name: problem_id, data_type: string, description: '{{ doc("msrs_problem_id") }}'}
