models:
  - name: fct_daily_costs
    description: >-
      One row per account, day and line of any report or bill, with the days that the accrual estimates. A monthly amount is on no day.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, date, line_item]}
    columns:
      - {name: customer_id, data_type: integer, description: '{{ doc("msrs_customer_id") }}'}
      - {name: date, data_type: date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, data_type: integer, description: '{{ doc("msrs_line_item") }}'}
      - {name: net_amount, data_type: "decimal(22,2)", description: '{{ doc("msrs_net_amount") }}'}
      - {name: source, data_type: string, description: "It is PJM's `report` or `bill`, or is not yet published and is from your `inputs` or an `estimate`."}
      - {name: mwh, data_type: "decimal(22,6)", description: '{{ doc("msrs_day_load") }}'}
      - {name: per_mwh, data_type: "decimal(22,6)", description: "The net amount for each MWh."}
