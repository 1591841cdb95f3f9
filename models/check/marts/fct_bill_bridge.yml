models:
  - name: fct_bill_bridge
    description: >-
      One row per checked line of a bill, which shows why the line differs from our amount. `in_reports`,
      `within_tolerance` and `in_bill` add up to `difference`.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, month, line_item]}
    columns:
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - {name: difference, data_type: "decimal(22,2)", description: '{{ doc("msrs_bridged_difference") }}'}
      - {name: in_reports, data_type: "decimal(22,2)", description: '{{ doc("msrs_in_reports") }}'}
      - {name: within_tolerance, data_type: "decimal(22,2)", description: '{{ doc("msrs_within_tolerance") }}'}
      - {name: in_bill, data_type: "decimal(22,2)", description: '{{ doc("msrs_in_bill") }}'}
      - {name: set_aside, data_type: "decimal(22,2)", description: '{{ doc("msrs_set_aside") }}'}
      - {name: restated, data_type: "decimal(22,2)", description: '{{ doc("msrs_unadjusted") }}'}
      - {name: paid, data_type: "decimal(22,2)", description: '{{ doc("msrs_paid_for_findings") }}'}
      - {name: settled, data_type: "decimal(22,2)", description: '{{ doc("msrs_settled") }}'}
