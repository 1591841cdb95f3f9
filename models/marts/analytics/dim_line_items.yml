models:
  - name: dim_line_items
    description: >-
      One row per billing line item that is computed.
    columns:
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: line_item_name, description: '{{ doc("msrs_line_item_name") }}'}
      - {name: direction, description: '{{ doc("msrs_direction") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
