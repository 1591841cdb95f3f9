models:
  - name: int_opres_charges
    description: >-
      One row per scenario, account and day: the day-ahead and balancing operating reserve charges.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: total_pjm_da_opres_credit, description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'}
      - {name: published_total_pjm_da_load_plus_exports, description: '{{ doc("msrs_published_total") }}'}
      - {name: da_load, description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, description: '{{ doc("msrs_da_opres_exports") }}'}
      - {name: rto_reliability_charge, description: '{{ doc("msrs_rto_reliability_charge") }}'}
      - {name: east_reliability_charge, description: '{{ doc("msrs_east_reliability_charge") }}'}
      - {name: west_reliability_charge, description: '{{ doc("msrs_west_reliability_charge") }}'}
      - {name: rto_deviations_charge, description: '{{ doc("msrs_rto_deviations_charge") }}'}
      - {name: east_deviations_charge, description: '{{ doc("msrs_east_deviations_charge") }}'}
      - {name: west_deviations_charge, description: '{{ doc("msrs_west_deviations_charge") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}
      - {name: total_pjm_bal_opres_credit, description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'}
      - {name: generator_deviation, description: '{{ doc("msrs_generator_deviation") }}'}
      - {name: injection_deviation, description: '{{ doc("msrs_injection_deviation") }}'}
      - {name: withdrawal_deviation, description: '{{ doc("msrs_withdrawal_deviation") }}'}
      - {name: total_pjm_deviations, description: '{{ doc("msrs_total_pjm_deviations") }}'}
      - {name: legacy_bal_opres_charge, description: '{{ doc("msrs_legacy_bal_opres_charge") }}'}
      - {name: total_pjm_da_load_plus_exports, description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'}
      - {name: bal_opres_for_rel_charge, description: '{{ doc("msrs_bal_opres_for_rel_charge") }}'}
      - {name: bal_opres_for_dev_charge, description: '{{ doc("msrs_bal_opres_for_dev_charge") }}'}
      - {name: is_legacy, description: '{{ doc("msrs_is_legacy") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: bal_opres_charge, description: '{{ doc("msrs_bal_opres_charge") }}'}
      - {name: total_pjm_da_load_plus_exports_is_published, description: '{{ doc("msrs_total_pjm_da_load_plus_exports_is_published") }}'}
      - {name: is_reported, description: '{{ doc("msrs_is_reported") }}'}

  - name: int_opres_determinants
    description: >-
      One row per account and day, with all that the ORCh formulas need in either layout.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: date, description: '{{ doc("msrs_date") }}'}
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}
      - {name: total_pjm_da_opres_credit, description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'}
      - {name: published_total_pjm_da_load_plus_exports, description: '{{ doc("msrs_published_total") }}'}
      - {name: da_load, description: '{{ doc("msrs_da_load") }}'}
      - {name: da_opres_exports, description: '{{ doc("msrs_da_opres_exports") }}'}
      - {name: rto_reliability_charge, description: '{{ doc("msrs_rto_reliability_charge") }}'}
      - {name: east_reliability_charge, description: '{{ doc("msrs_east_reliability_charge") }}'}
      - {name: west_reliability_charge, description: '{{ doc("msrs_west_reliability_charge") }}'}
      - {name: rto_deviations_charge, description: '{{ doc("msrs_rto_deviations_charge") }}'}
      - {name: east_deviations_charge, description: '{{ doc("msrs_east_deviations_charge") }}'}
      - {name: west_deviations_charge, description: '{{ doc("msrs_west_deviations_charge") }}'}
      - {name: bal_opres_local_constraint_charge, description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'}
      - {name: total_pjm_bal_opres_credit, description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'}
      - {name: generator_deviation, description: '{{ doc("msrs_generator_deviation") }}'}
      - {name: injection_deviation, description: '{{ doc("msrs_injection_deviation") }}'}
      - {name: withdrawal_deviation, description: '{{ doc("msrs_withdrawal_deviation") }}'}
      - {name: total_pjm_deviations, description: '{{ doc("msrs_total_pjm_deviations") }}'}
      - {name: legacy_bal_opres_charge, description: '{{ doc("msrs_legacy_bal_opres_charge") }}'}

  - name: int_opres_input_issues
    description: >-
      One row per error or warning about the operating reserve inputs. An error stops this subject.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: int_opres_line_items
    description: >-
      One row per scenario, operating reserve report row and line item, with its exact amount.
    columns:
      - {name: scenario, description: '{{ doc("msrs_scenario") }}'}
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: line_item, description: '{{ doc("msrs_line_item") }}'}
      - {name: amount, description: '{{ doc("msrs_amount") }}'}

  - name: int_opres_result_issues
    description: >-
      One row per error or warning about the computed operating reserve figures. An error stops this subject's
      marts.
    columns:
      - {name: severity, description: '{{ doc("msrs_severity") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: value, description: '{{ doc("msrs_value") }}'}
      - {name: message, description: '{{ doc("msrs_message") }}'}

  - name: int_opres_settings
    description: >-
      One row, which says whether the operating reserve inputs are the whole market.
    columns:
      - {name: whole_market, description: '{{ doc("msrs_whole_market") }}'}

  - name: int_opres_skipped_rows
    description: >-
      One row per staged operating reserve row that does not count: its key is broken, or an earlier row has the
      same key.
    columns:
      - {name: input_name, description: '{{ doc("msrs_input_name") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: kind, description: '{{ doc("msrs_kind") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: row_key, description: '{{ doc("msrs_row_key") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: after_place, description: '{{ doc("msrs_after_place") }}'}
      - {name: earlier_row, description: '{{ doc("msrs_earlier_row") }}'}
