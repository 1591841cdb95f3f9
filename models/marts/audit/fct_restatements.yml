models:
  - name: fct_restatements
    description: >-
      One row per report row and line item that changed from one download to the next in rank.
    data_tests:
      - unique_key:
          arguments: {columns: [layout, customer_id, period_id, 'coalesce(item_id, 0)', line_item, step]}
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - name: customer_id
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: columns, description: '{{ doc("msrs_columns") }}'}
      - {name: old_version, description: '{{ doc("msrs_old_version") }}'}
      - {name: new_version, description: '{{ doc("msrs_new_version") }}'}
      - {name: old_amount, description: '{{ doc("msrs_old_amount") }}'}
      - {name: new_amount, description: '{{ doc("msrs_new_amount") }}'}
      - {name: difference, description: '{{ doc("msrs_difference") }}'}
      - {name: old_file, description: '{{ doc("msrs_old_file") }}'}
      - {name: new_file, description: '{{ doc("msrs_new_file") }}'}
      - {name: change, description: '{{ doc("msrs_change") }}'}
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: step, description: '{{ doc("msrs_step") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
