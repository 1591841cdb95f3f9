models:
  - name: build_info
    description: >-
      One row: the label and options of this build.
    columns:
      - name: label
        description: '{{ doc("msrs_label") }}'
        data_tests: [unique, not_null]
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: is_check, description: '{{ doc("msrs_is_check") }}'}
      - {name: has_inputs, description: '{{ doc("msrs_has_inputs") }}'}
      - {name: tolerance, description: '{{ doc("msrs_tolerance") }}'}
      - {name: is_accepted, description: '{{ doc("msrs_is_accepted") }}'}
