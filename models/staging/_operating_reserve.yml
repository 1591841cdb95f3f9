# The one description of these inputs. docs/add-a-report.md explains the keys under meta.

models:
  - name: stg_opres_market
    description: >-
      One row per operating day, for ORCh and DaORCong.
    config: {meta: {pjm_wide: true}}
    columns:
      - name: date
        data_type: date
        description: '{{ doc("msrs_date") }}'
        config: {meta: {key: true}}
      - name: total_pjm_da_opres_credit
        data_type: decimal(22,2)
        description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'
      - name: total_pjm_da_load_plus_exports
        data_type: decimal(22,6)
        description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'
        config: {meta: {published: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_da_load
    description: >-
      One row per account, zone if any, and hour of day-ahead load, for ORCh and DaORCong.
    config: {meta: {period: hour}}
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: is_bare_02, description: '{{ doc("msrs_is_bare_02") }}'}
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {key: true}}
      - name: da_load
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_load") }}'
        config: {meta: {unsigned: true}}
      - name: da_opres_exports
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_opres_exports") }}'
        config: {meta: {optional: true, unsigned: true}}
      - name: zone
        data_type: varchar(1000)
        description: '{{ doc("msrs_zone") }}'
        config: {meta: {key: true, optional: true, quiet: true, kind: zone}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_balancing_charges
    description: >-
      One row per account and day from 12/01/2008, for ORCh.
    columns:
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {key: true}}
      - name: date
        data_type: date
        description: '{{ doc("msrs_date") }}'
        config: {meta: {key: true}}
      - name: rto_reliability_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_rto_reliability_charge") }}'
        config: {meta: {optional: true, number: '1375.41', csv_name: RTO Bal OpRes for Reliability Charge ($)}}
      - name: east_reliability_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_east_reliability_charge") }}'
        config: {meta: {optional: true, number: '1375.45', csv_name: East Bal OpRes for Reliability Charge ($)}}
      - name: west_reliability_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_west_reliability_charge") }}'
        config: {meta: {optional: true, number: '1375.49', csv_name: West Bal OpRes for Reliability Charge ($)}}
      - name: rto_deviations_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_rto_deviations_charge") }}'
        config: {meta: {optional: true, number: '1375.53', csv_name: RTO Bal OpRes for Deviations Charge ($)}}
      - name: east_deviations_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_east_deviations_charge") }}'
        config: {meta: {optional: true, number: '1375.57', csv_name: East Bal OpRes for Deviations Charge ($)}}
      - name: west_deviations_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_west_deviations_charge") }}'
        config: {meta: {optional: true, number: '1375.61', csv_name: West Bal OpRes for Deviations Charge ($)}}
      - name: bal_opres_local_constraint_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'
        config: {meta: {optional: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_legacy_balancing_charges
    description: >-
      One row per account and day before 12/01/2008, for the earlier ORCh layout.
    columns:
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {key: true}}
      - name: date
        data_type: date
        description: '{{ doc("msrs_date") }}'
        config: {meta: {key: true}}
      - name: total_pjm_bal_opres_credit
        data_type: decimal(22,2)
        description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'
      - name: generator_deviation
        data_type: decimal(22,3)
        description: '{{ doc("msrs_generator_deviation") }}'
        config: {meta: {optional: true}}
      - name: injection_deviation
        data_type: decimal(22,3)
        description: '{{ doc("msrs_injection_deviation") }}'
        config: {meta: {optional: true}}
      - name: withdrawal_deviation
        data_type: decimal(22,3)
        description: '{{ doc("msrs_withdrawal_deviation") }}'
        config: {meta: {optional: true}}
      - name: total_pjm_deviations
        data_type: decimal(22,3)
        description: '{{ doc("msrs_total_pjm_deviations") }}'
      - name: bal_opres_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_bal_opres_charge") }}'
      - name: bal_opres_local_constraint_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'
        config: {meta: {optional: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
