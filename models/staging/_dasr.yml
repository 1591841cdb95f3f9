# The one description of these inputs. docs/add-a-report.md explains the keys under meta.

models:
  - name: stg_dasr_market
    description: >-
      One row per hour of the DASR market, for DASRChCr.
    config: {meta: {period: hour, pjm_wide: true}}
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: is_bare_02, description: '{{ doc("msrs_is_bare_02") }}'}
      - name: dasrmcp
        data_type: decimal(22,3)
        description: '{{ doc("msrs_dasrmcp") }}'
      - name: tot_pjm_clrd_base_dasr_mwh
        data_type: decimal(22,3)
        description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'
        config:
          meta:
            if_absent: >-
              It is the base reserve alone, without the additional reserve. Data Miner's dasr_results does not split
              the two, so it cannot stand in for dasr_market. Take the figures from DASRChCr, or let a check do so.
      - name: tot_pjm_clrd_additional_dasr_mwh
        data_type: decimal(22,3)
        description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'
        config: {meta: {optional: true}}
      - name: total_pjm_rt_load
        data_type: decimal(22,6)
        description: '{{ doc("msrs_total_pjm_rt_load") }}'
        config: {meta: {published: true}}
      - name: tot_pjm_base_adj_dasr_oblig
        data_type: decimal(22,9)
        description: '{{ doc("msrs_tot_pjm_base_adj_dasr_oblig") }}'
        config: {meta: {published: true}}
      - name: total_pjm_dasr_demand_difference
        data_type: decimal(25,6)
        description: '{{ doc("msrs_total_pjm_dasr_demand_difference") }}'
        config: {meta: {published: true}}
      - name: tot_pjm_additional_dasr_oblig
        data_type: decimal(25,6)
        description: '{{ doc("msrs_tot_pjm_additional_dasr_oblig") }}'
        config: {meta: {published: true}}
      - name: total_pjm_dasr_credits
        data_type: decimal(22,2)
        description: '{{ doc("msrs_total_pjm_dasr_credits") }}'
        config: {meta: {published: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_rt_load
    description: >-
      One row per account, zone if any, and hour of real-time load, for DASRChCr.
    config: {meta: {period: hour}}
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: is_bare_02, description: '{{ doc("msrs_is_bare_02") }}'}
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {key: true}}
      - name: rt_load
        data_type: decimal(22,6)
        description: '{{ doc("msrs_rt_load") }}'
        config: {meta: {unsigned: true}}
      - name: dasr_load_reconciliation_energy
        data_type: decimal(22,6)
        description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'
        config: {meta: {optional: true}}
      - name: zone
        data_type: varchar(1000)
        description: '{{ doc("msrs_zone") }}'
        config: {meta: {key: true, optional: true, quiet: true, kind: zone}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_da_bids
    description: >-
      One row per account, zone if any, and hour of cleared day-ahead bids, for DASRChCr.
    config: {meta: {period: hour}}
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: is_bare_02, description: '{{ doc("msrs_is_bare_02") }}'}
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {key: true}}
      - name: demand_bids
        data_type: decimal(22,3)
        description: '{{ doc("msrs_demand_bids") }}'
        config: {meta: {unsigned: true}}
      - name: decrement_bids
        data_type: decimal(22,3)
        description: '{{ doc("msrs_decrement_bids") }}'
        config: {meta: {optional: true, unsigned: true}}
      - name: increment_offers
        data_type: decimal(22,3)
        description: '{{ doc("msrs_increment_offers") }}'
        config: {meta: {optional: true, unsigned: true}}
      - name: zone
        data_type: varchar(1000)
        description: '{{ doc("msrs_zone") }}'
        config: {meta: {key: true, optional: true, quiet: true, kind: zone}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_dasr_awards
    description: >-
      One row per account, resource and hour of cleared reserve, for DASRChCr. The resource need not be in
      resources.
    config: {meta: {period: hour}}
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: is_bare_02, description: '{{ doc("msrs_is_bare_02") }}'}
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {key: true}}
      - name: mrkt_resrc_id
        data_type: decimal(15,0)
        description: '{{ doc("msrs_mrkt_resrc_id") }}'
        config: {meta: {key: true, kind: id}}
      - name: cleared_dasr_mwh
        data_type: decimal(22,3)
        description: '{{ doc("msrs_cleared_dasr_mwh") }}'
        config: {meta: {unsigned: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}

  - name: stg_dasr_bilaterals
    description: >-
      One row per bilateral transaction and hour, for DASRChCr. For a member, one side may be blank or not in
      customers.
    config: {meta: {period: hour}}
    columns:
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: is_bare_02, description: '{{ doc("msrs_is_bare_02") }}'}
      - name: transaction_id
        data_type: bigint
        description: '{{ doc("msrs_transaction_id") }}'
        config: {meta: {key: true}}
      - name: seller_customer_id
        data_type: integer
        description: '{{ doc("msrs_seller_customer_id") }}'
        config: {meta: {nullable: true}}
      - name: buyer_customer_id
        data_type: integer
        description: '{{ doc("msrs_buyer_customer_id") }}'
        config: {meta: {nullable: true}}
      - name: mwh
        data_type: decimal(11,3)
        description: '{{ doc("msrs_mwh") }}'
        config: {meta: {unsigned: true}}
      - {name: faults, description: '{{ doc("msrs_faults") }}'}
      - {name: source_file, description: '{{ doc("msrs_source_file") }}'}
      - {name: source_line, description: '{{ doc("msrs_source_line") }}'}
      - {name: source_row, description: '{{ doc("msrs_source_row") }}'}
