models:
  - name: fct_line_costs
    description: >-
      One row per account, source month and line that has dollars or had them the month before, with why they moved.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, month, line_item]}
    columns:
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_cost_amount") }}'}
      - {name: mwh, data_type: "decimal(22,6)", description: '{{ doc("msrs_cost_mwh") }}'}
      - name: per_mwh
        data_type: "decimal(22,6)"
        description: The amount for each MWh.
      - name: change
        data_type: "decimal(22,2)"
        description: The amount less that of the month before. It is null unless the days of both are known.
      - name: from_volume
        data_type: "decimal(22,2)"
        description: The change in volume, at the earlier month's unrounded rate. It is null unless both months' volumes are known.
      - name: from_rate
        data_type: "decimal(22,2)"
        description: The rest of the change.
      - {name: source, data_type: string, description: '{{ doc("msrs_cost_source") }}'}
      - {name: days, data_type: integer, description: '{{ doc("msrs_cost_days") }}'}
      - {name: volume, data_type: "decimal(22,6)", description: '{{ doc("msrs_volume") }}'}
      - {name: net_change, data_type: "decimal(22,2)", description: "The change, with a plus when it adds to what is owed to PJM."}
