models:
  - name: int_settings
    description: >-
      One row: the label and options of this run.
    columns:
      - {name: label, description: '{{ doc("msrs_label") }}'}
      - {name: declared_whole_market, description: '{{ doc("msrs_declared_whole_market") }}'}
      - {name: has_sample_accounts, description: '{{ doc("msrs_has_sample_accounts") }}'}
      - {name: is_check, description: '{{ doc("msrs_is_check") }}'}
      - {name: has_inputs, description: '{{ doc("msrs_has_inputs") }}'}
      - {name: tolerance, description: '{{ doc("msrs_tolerance") }}'}
      - {name: first_date, description: '{{ doc("msrs_first_date") }}'}
      - {name: last_date, description: '{{ doc("msrs_last_date") }}'}
      - {name: checked_at, description: '{{ doc("msrs_checked_at") }}'}
