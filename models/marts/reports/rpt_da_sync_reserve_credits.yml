# The one description of this report. docs/add-a-report.md explains the keys under meta.

models:
  - name: rpt_da_sync_reserve_credits
    description: >-
      One row per account, owned resource and hour where 2366.13 is not zero. PJM's Day-Ahead Synchronized Reserve
      Credits (DASyncCr).
    config:
      meta:
        abbreviation: DASyncCr
        title: Day-Ahead Synchronized Reserve Credits
        short_name: Day-Ahead Synchronized Reserve Credits
        position: 2
        fact: fct_da_sync_hours
        period: hour
        item: mrkt_resrc_id
        computed_in: int_da_sync_credits
        trim_zeros: true
        filter: 2366.13 is not zero
        line_items:
          - {line_item: 2366, name: Day-ahead Synchronized Reserve, direction: credit}
    data_tests:
      - has_its_precisions
      - unique_key:
          arguments: {columns: [customer_id, mrkt_resrc_id, gmt_hour_ending]}
    columns:
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {csv_name: Customer ID, number: '4000.01', key: true}}
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - name: customer_code
        data_type: varchar(6)
        description: '{{ doc("msrs_customer_code") }}'
        config: {meta: {csv_name: Customer Code, number: '4000.02'}}
      - name: ept_hour_ending
        data_type: varchar(40)
        description: '{{ doc("msrs_ept_hour_ending") }}'
        config: {meta: {csv_name: EPT Hour Ending, number: '4000.05', kind: hour}}
      - name: gmt_hour_ending
        data_type: varchar(40)
        description: '{{ doc("msrs_gmt_hour_ending") }}'
        config: {meta: {csv_name: GMT Hour Ending, number: '4000.06', kind: hour}}
      - name: mrkt_resrc_id
        data_type: decimal(15,0)
        description: '{{ doc("msrs_mrkt_resrc_id") }}'
        config: {meta: {csv_name: Market Resource ID, number: '4001.16', key: true, kind: id}}
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_resources')", field: mrkt_resrc_id}
      - name: mrkt_resrc_name
        data_type: varchar(60)
        description: '{{ doc("msrs_mrkt_resrc_name") }}'
        config: {meta: {csv_name: Market Resource Name, number: '4001.17'}}
      - name: mrkt_resrc_type
        data_type: varchar(10)
        description: '{{ doc("msrs_mrkt_resrc_type") }}'
        config: {meta: {csv_name: Market Resource Type, number: '4001.18'}}
      - name: resrc_own_share
        data_type: decimal(22,6)
        description: '{{ doc("msrs_resrc_own_share") }}'
        config:
          meta:
            csv_name: Resource Ownership Share
            number: '4001.19'
            unit: ratio
            from: {input: resource_owners}
            line_item: 2366
      - name: subzone
        data_type: varchar(50)
        description: '{{ doc("msrs_subzone") }}'
        config: {meta: {csv_name: Subzone, number: '4000.34', kind: subzone}}
      - name: da_srmcp
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_srmcp") }}'
        config: {meta: {csv_name: DA SRMCP ($/MWh), number: '3001.74', unit: price, from: {input: da_sync_prices}}}
      - name: da_sync_self_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_sync_self_mw") }}'
        config:
          meta:
            csv_name: DA Synch Reserve Self-Scheduled MW
            number: '2366.11'
            unit: quantity
            from: {input: da_sync_schedules}
      - name: da_sync_pjm_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_sync_pjm_mw") }}'
        config:
          meta:
            csv_name: DA Synch Reserve PJM Scheduled MW
            number: '2366.12'
            unit: quantity
            from: {input: da_sync_schedules}
      - name: da_srmcp_cr
        data_type: decimal(22,9)
        description: '{{ doc("msrs_da_srmcp_cr") }}'
        config:
          meta:
            csv_name: DA SRMCP Credit ($)
            number: '2366.13'
            unit: dollars
            formulas:
              - formula: 3001.74 × (2366.11 + 2366.12)
            line_item: 2366
      - name: da_lmp
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_lmp") }}'
        config:
          meta:
            csv_name: DA LMP ($/MWh)
            number: '3000.24'
            unit: price
            from: {input: da_sync_schedules}
      - name: da_lmp_des_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_lmp_des_mw") }}'
        config:
          meta:
            csv_name: DA LMP Desired MW
            number: '3001.85'
            unit: quantity
            from: {input: da_sync_schedules}
      - name: da_sched_energy_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_sched_energy_mw") }}'
        config:
          meta:
            csv_name: DA Scheduled Energy MW
            number: '3001.86'
            unit: quantity
            from: {input: da_sync_schedules}
      - name: da_sync_offer_amt
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_sync_offer_amt") }}'
        config:
          meta:
            csv_name: DA Synch Reserve Offer Amount ($)
            number: '2366.14'
            unit: dollars
            from: {input: da_sync_schedules}
      - name: da_energy_offer_amt
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_energy_offer_amt") }}'
        config:
          meta:
            csv_name: DA Energy Offer Amount ($)
            number: '3001.87'
            unit: dollars
            from: {input: da_sync_schedules}
      - name: da_cond_energy_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_cond_energy_mw") }}'
        config:
          meta:
            csv_name: DA Condenser Energy Use (MWh)
            number: '3001.95'
            unit: quantity
            from: {input: da_sync_schedules}
      - name: da_cond_energy_cost
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_cond_energy_cost") }}'
        config:
          meta:
            csv_name: DA Condenser Energy Use Cost ($)
            number: '3001.96'
            unit: dollars
            from: {input: da_sync_schedules}
      - name: da_cond_startup_cost
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_cond_startup_cost") }}'
        config:
          meta:
            csv_name: DA Condenser Startup Cost ($)
            number: '3001.97'
            unit: dollars
            from: {input: da_sync_schedules}
      - name: da_sync_res_opp_cost
        data_type: decimal(22,9)
        description: '{{ doc("msrs_da_sync_res_opp_cost") }}'
        config:
          meta:
            csv_name: DA Synch Reserve Opportunity Cost ($)
            number: '2366.15'
            unit: dollars
            formulas:
              - branch: a synchronous condenser
                when: {opportunity_cost_branch: condenser}
                formula: 3001.96 + 3001.97
              - branch: with a secondary reserve assignment
                when: {opportunity_cost_branch: secondary_reserve}
                formula: 3000.24 × 2366.12 - 3001.87
              - branch: with no secondary reserve assignment
                formula: 3000.24 × (3001.85 - 3001.86) - 3001.87
      - name: version
        data_type: varchar(12)
        description: '{{ doc("msrs_version") }}'
        config: {meta: {csv_name: Version, number: '4000.07'}}
