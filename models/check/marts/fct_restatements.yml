models:
  - name: fct_restatements
    description: >-
      One row per report row and line item that PJM changed from one download to the next. Downloads are ordered by
      Version, and then by creation time.
    data_tests:
      - unique_key:
          arguments:
            columns: [report, customer_id, period_id, "concat_ws(' ', item_id, item_key)", 'coalesce(line_item, 0)', step]
    columns:
      - {name: report, data_type: string, description: '{{ doc("msrs_report") }}'}
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: period, data_type: string, description: '{{ doc("msrs_period") }}'}
      - {name: item_id, data_type: bigint, description: '{{ doc("msrs_item_id") }}'}
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - {name: columns, data_type: string, description: '{{ doc("msrs_columns") }}'}
      - {name: old_version, data_type: string, description: '{{ doc("msrs_old_version") }}'}
      - {name: new_version, data_type: string, description: '{{ doc("msrs_new_version") }}'}
      - {name: old_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_old_amount") }}'}
      - {name: new_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_new_amount") }}'}
      - {name: difference, data_type: "decimal(22,2)", description: '{{ doc("msrs_difference") }}'}
      - {name: old_file, data_type: string, description: '{{ doc("msrs_old_file") }}'}
      - {name: new_file, data_type: string, description: '{{ doc("msrs_new_file") }}'}
      - {name: change, data_type: string, description: '{{ doc("msrs_change") }}'}
      - {name: layout, data_type: string, description: '{{ doc("msrs_layout") }}'}
      - {name: period_id, data_type: bigint, description: '{{ doc("msrs_period_id") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: step, data_type: integer, description: '{{ doc("msrs_step") }}'}
      - {name: created_at, data_type: timestamp, description: '{{ doc("msrs_created_at") }}'}
      - {name: item_key, data_type: string, description: '{{ doc("msrs_item_key") }}'}
      - {name: is_adjusted, data_type: boolean, description: '{{ doc("msrs_is_adjusted") }}'}
