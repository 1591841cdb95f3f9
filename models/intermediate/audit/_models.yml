models:
  - name: int_cell_differences
    description: >-
      One row per downloaded cell that differs from its recomputed value or from ours, or exceeds its total.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: data_type, description: '{{ doc("msrs_data_type") }}'}
      - {name: unit, description: '{{ doc("msrs_unit") }}'}
      - {name: computed_over, description: '{{ doc("msrs_computed_over") }}'}
      - {name: operands, description: '{{ doc("msrs_operands") }}'}
      - {name: pjm_number, description: '{{ doc("msrs_pjm_number") }}'}
      - {name: pjm_text, description: '{{ doc("msrs_pjm_text") }}'}
      - {name: ours_text, description: '{{ doc("msrs_ours_text") }}'}
      - {name: ours_is_published, description: '{{ doc("msrs_ours_is_published") }}'}
      - {name: differs_from_ours, description: '{{ doc("msrs_differs_from_ours") }}'}
      - {name: breaks_formula, description: '{{ doc("msrs_breaks_formula") }}'}
      - {name: is_off_ours, description: '{{ doc("msrs_is_off_ours") }}'}
      - {name: is_above_total, description: '{{ doc("msrs_is_above_total") }}'}
      - {name: our_number, description: '{{ doc("msrs_our_number") }}'}

  - name: int_covered_days
    description: >-
      One row per report, account and day that the downloads cover.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}

  - name: int_month_coverage
    description: >-
      One row per report, account and month that has data: how much of the month a bill can be tied to.
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: days_covered, description: '{{ doc("msrs_days_covered") }}'}
