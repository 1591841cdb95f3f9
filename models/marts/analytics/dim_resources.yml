models:
  - name: dim_resources
    description: >-
      One row per resource.
    columns:
      - name: mrkt_resrc_id
        description: '{{ doc("msrs_mrkt_resrc_id") }}'
        data_tests: [unique, not_null]
      - {name: mrkt_resrc_name, description: '{{ doc("msrs_mrkt_resrc_name") }}'}
      - {name: mrkt_resrc_type, description: '{{ doc("msrs_mrkt_resrc_type") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}
