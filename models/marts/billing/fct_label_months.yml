models:
  - name: fct_label_months
    description: >-
      One row per kept label and month that it covers.
    data_tests:
      - unique_key:
          arguments: {columns: [label, month]}
    columns:
      - {name: label, description: '{{ doc("msrs_label") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
