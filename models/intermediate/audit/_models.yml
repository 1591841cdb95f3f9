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
      - {name: computed_over, description: '{{ doc("msrs_computed_over") }}'}
      - {name: operands, description: '{{ doc("msrs_operands") }}'}
      - {name: pjm_number, description: '{{ doc("msrs_pjm_number") }}'}
      - {name: recomputed_number, description: '{{ doc("msrs_recomputed_number") }}'}
      - {name: ours_number, description: '{{ doc("msrs_ours_number") }}'}
      - {name: ceiling, description: '{{ doc("msrs_ceiling") }}'}
      - {name: pjm_text, description: '{{ doc("msrs_pjm_text") }}'}
      - {name: ours_text, description: '{{ doc("msrs_ours_text") }}'}
      - {name: ours_is_published, description: '{{ doc("msrs_ours_is_published") }}'}
      - {name: differs_from_ours, description: '{{ doc("msrs_differs_from_ours") }}'}
      - {name: breaks_formula, description: '{{ doc("msrs_breaks_formula") }}'}
      - {name: is_off_ours, description: '{{ doc("msrs_is_off_ours") }}'}
      - {name: is_above_total, description: '{{ doc("msrs_is_above_total") }}'}

  - name: int_compared_cells
    description: >-
      One row per cell of the downloads: as printed, as recomputed from PJM's determinants, and as the inputs give
      it.
    columns:
      - {name: layout, description: '{{ doc("msrs_layout") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: has_ours, description: '{{ doc("msrs_has_ours") }}'}
      - {name: pjm_number, description: '{{ doc("msrs_pjm_number") }}'}
      - {name: recomputed_number, description: '{{ doc("msrs_recomputed_number") }}'}
      - {name: ours_number, description: '{{ doc("msrs_ours_number") }}'}
      - {name: pjm_text, description: '{{ doc("msrs_pjm_text") }}'}
      - {name: ours_text, description: '{{ doc("msrs_ours_text") }}'}
      - {name: ceiling, description: '{{ doc("msrs_ceiling") }}'}
      - {name: ours_is_published, description: '{{ doc("msrs_ours_is_published") }}'}
