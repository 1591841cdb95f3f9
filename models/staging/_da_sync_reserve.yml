# The one description of these inputs. docs/add-a-report.md explains the keys under meta.

models:
  - name: stg_resources
    description: >-
      One row per resource, for DASyncCr.
    columns:
      - name: mrkt_resrc_id
        data_type: decimal(15,0)
        description: '{{ doc("msrs_mrkt_resrc_id") }}'
        config: {meta: {key: true, kind: id}}
      - name: mrkt_resrc_name
        data_type: varchar(60)
        description: '{{ doc("msrs_mrkt_resrc_name") }}'
      - name: mrkt_resrc_type
        data_type: varchar(10)
        description: '{{ doc("msrs_mrkt_resrc_type") }}'
      - name: subzone
        data_type: varchar(50)
        description: '{{ doc("msrs_subzone") }}'
        config: {meta: {kind: subzone}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_resource_owners
    description: >-
      One row per resource, owner and period of ownership, for DASyncCr.
    columns:
      - name: mrkt_resrc_id
        data_type: decimal(15,0)
        description: '{{ doc("msrs_mrkt_resrc_id") }}'
        config: {meta: {key: true, kind: id}}
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {key: true}}
      - name: start_date
        data_type: date
        description: '{{ doc("msrs_start_date") }}'
        config: {meta: {key: true, optional: true}}
      - name: end_date
        data_type: date
        description: '{{ doc("msrs_end_date") }}'
        config: {meta: {optional: true}}
      - name: resrc_own_share
        data_type: decimal(22,6)
        description: '{{ doc("msrs_resrc_own_share") }}'
        config: {meta: {kind: share}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_da_sync_prices
    description: >-
      One row per subzone and hour, for DASyncCr.
    config: {meta: {period: hour}}
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: is_bare_02, description: '{{ doc("msrs_is_bare_02") }}'}
      - name: subzone
        data_type: varchar(50)
        description: '{{ doc("msrs_subzone") }}'
        config: {meta: {key: true, kind: subzone}}
      - name: da_srmcp
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_srmcp") }}'
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_da_sync_schedules
    description: >-
      One row per resource and scheduled hour, for DASyncCr.
    config: {meta: {period: hour}}
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: is_bare_02, description: '{{ doc("msrs_is_bare_02") }}'}
      - name: mrkt_resrc_id
        data_type: decimal(15,0)
        description: '{{ doc("msrs_mrkt_resrc_id") }}'
        config: {meta: {key: true, kind: id}}
      - name: is_condenser
        data_type: boolean
        description: '{{ doc("msrs_is_condenser") }}'
        config: {meta: {optional: true}}
      - name: has_secondary_reserve
        data_type: boolean
        description: '{{ doc("msrs_has_secondary_reserve") }}'
        config: {meta: {optional: true}}
      - name: da_sync_self_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_sync_self_mw") }}'
        config: {meta: {optional: true, unsigned: true}}
      - name: da_sync_pjm_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_sync_pjm_mw") }}'
        config: {meta: {unsigned: true}}
      - name: da_lmp
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_lmp") }}'
      - name: da_lmp_des_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_lmp_des_mw") }}'
        config: {meta: {optional: true}}
      - name: da_sched_energy_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_sched_energy_mw") }}'
        config: {meta: {optional: true}}
      - name: da_sync_offer_amt
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_sync_offer_amt") }}'
        config: {meta: {optional: true}}
      - name: da_energy_offer_amt
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_energy_offer_amt") }}'
        config: {meta: {optional: true}}
      - name: da_cond_energy_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_cond_energy_mw") }}'
        config: {meta: {optional: true}}
      - name: da_cond_energy_cost
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_cond_energy_cost") }}'
        config: {meta: {optional: true}}
      - name: da_cond_startup_cost
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_cond_startup_cost") }}'
        config: {meta: {optional: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
