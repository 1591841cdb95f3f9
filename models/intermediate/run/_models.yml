models:
  - name: int_accepted_settings
    description: >-
      One row: the settings, built only if the inputs have no error. Every formula depends on it.
    columns:
      - {name: label, description: '{{ doc("msrs_label") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: is_check, description: '{{ doc("msrs_is_check") }}'}
      - {name: has_inputs, description: '{{ doc("msrs_has_inputs") }}'}
      - {name: tolerance, description: '{{ doc("msrs_tolerance") }}'}
      - {name: is_accepted, description: '{{ doc("msrs_is_accepted") }}'}

  - name: int_settings
    description: >-
      One row: this run's label and options, from the command line or the dbt vars.
    columns:
      - {name: label, description: '{{ doc("msrs_label") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: is_check, description: '{{ doc("msrs_is_check") }}'}
      - {name: has_inputs, description: '{{ doc("msrs_has_inputs") }}'}
      - {name: tolerance, description: '{{ doc("msrs_tolerance") }}'}
