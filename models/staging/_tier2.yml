# The one description of these inputs. docs/add-a-report.md explains the keys under meta.

models:
  - name: stg_registrations
    description: >-
      One row per demand-response registration, for LRTier2Cr.
    columns:
      - name: registration_id
        data_type: bigint
        description: '{{ doc("msrs_registration_id") }}'
        config: {meta: {key: true}}
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
      - name: edc_account_number
        data_type: varchar(25)
        description: '{{ doc("msrs_edc_account_number") }}'
        config: {meta: {kind: account_number}}
      - name: end_use_customer
        data_type: varchar(40)
        description: '{{ doc("msrs_end_use_customer") }}'
      - name: subzone
        data_type: varchar(50)
        description: '{{ doc("msrs_subzone") }}'
        config: {meta: {kind: subzone}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_tier2_prices
    description: >-
      One row per subzone and hour, for LRTier2Cr. PJM's public Preliminary Synchronized Reserve Summary serves as
      it stands.
    config: {meta: {period: hour}}
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: is_bare_02, description: '{{ doc("msrs_is_bare_02") }}'}
      - name: subzone
        data_type: varchar(50)
        description: '{{ doc("msrs_subzone") }}'
        config: {meta: {key: true, kind: subzone}}
      - name: srmcp
        data_type: decimal(14,2)
        description: '{{ doc("msrs_srmcp") }}'
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_tier2_assignments
    description: >-
      One row per registration and assigned hour, for LRTier2Cr.
    config: {meta: {period: hour}}
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: is_bare_02, description: '{{ doc("msrs_is_bare_02") }}'}
      - name: registration_id
        data_type: bigint
        description: '{{ doc("msrs_registration_id") }}'
        config: {meta: {key: true}}
      - name: dsr_tier2_pjm_scheduled
        data_type: decimal(22,3)
        description: '{{ doc("msrs_dsr_tier2_pjm_scheduled") }}'
        config: {meta: {unsigned: true}}
      - name: dsr_tier2_pjm_added_mwh
        data_type: decimal(22,3)
        description: '{{ doc("msrs_dsr_tier2_pjm_added_mwh") }}'
        config: {meta: {optional: true, unsigned: true}}
      - name: dsr_tier2_self_scheduled_mwh
        data_type: decimal(22,3)
        description: '{{ doc("msrs_dsr_tier2_self_scheduled_mwh") }}'
        config: {meta: {optional: true, unsigned: true}}
      - name: dsr_tier2_shortfall
        data_type: decimal(22,2)
        description: '{{ doc("msrs_dsr_tier2_shortfall") }}'
        config: {meta: {optional: true, unsigned: true}}
      - name: dsr_synch_res_offer_amount
        data_type: decimal(14,2)
        description: '{{ doc("msrs_dsr_synch_res_offer_amount") }}'
        config: {meta: {optional: true}}
      - name: dsr_synch_res_loc_cr_added
        data_type: decimal(22,2)
        description: '{{ doc("msrs_dsr_synch_res_loc_cr_added") }}'
        config: {meta: {optional: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
