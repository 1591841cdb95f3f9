# The one description of this report. docs/add-a-report.md explains the keys under meta.

models:
  - name: rpt_dasr_summary
    description: >-
      One row per account and hour where 1365.01, 1365.02, 2365.20 or 3000.77 is not zero. PJM's Day-ahead
      Scheduling Reserve Summary (DASRChCr).
    config:
      meta:
        abbreviation: DASRChCr
        title: Day-ahead Scheduling Reserve Summary
        short_name: DASR Summary
        position: 1
        fact: fct_dasr_hours
        period: hour
        computed_in: int_dasr_charges
        filter: 1365.01, 1365.02, 2365.20 or 3000.77 is not zero
        line_items:
          - {line_item: 1365, name: Day-ahead Scheduling Reserve, direction: charge}
          - {line_item: 2365, name: Day-ahead Scheduling Reserve, direction: credit}
    data_tests:
      - has_its_precisions
      - unique_key:
          arguments: {columns: [customer_id, gmt_hour_ending]}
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
      - name: tot_pjm_clrd_base_dasr_mwh
        data_type: decimal(22,3)
        description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'
        config:
          meta:
            csv_name: Total PJM Cleared Base DASR MWh
            number: '1365.11'
            unit: quantity
            pjm_wide: true
            from: {input: dasr_market}
      - name: rt_load
        data_type: decimal(22,6)
        description: '{{ doc("msrs_rt_load") }}'
        config: {meta: {csv_name: RT Load (MWh), number: '1365.12', unit: quantity, from: {input: rt_load}}}
      - name: total_pjm_rt_load
        data_type: decimal(22,6)
        description: '{{ doc("msrs_total_pjm_rt_load") }}'
        config:
          meta:
            csv_name: Total PJM RT Load (MWh)
            number: '1365.13'
            unit: quantity
            pjm_wide: true
            total_of: [rt_load]
            from: {input: dasr_market}
      - name: base_dasr_obligation
        data_type: decimal(22,9)
        description: '{{ doc("msrs_base_dasr_obligation") }}'
        config:
          meta:
            csv_name: Base DASR Obligation (MWh)
            number: '1365.14'
            unit: quantity
            formulas:
              - branch: no account has a demand difference (1365.24 = 0)
                when: {total_pjm_dasr_demand_difference: 0}
                formula: (1365.11 + 1365.21) × 1365.12 / 1365.13
              - branch: some account has a demand difference (1365.24 is not 0)
                formula: 1365.11 × 1365.12 / 1365.13
      - name: bilateral_dasr_sales
        data_type: decimal(11,3)
        description: '{{ doc("msrs_bilateral_dasr_sales") }}'
        config:
          meta:
            csv_name: Bilateral DASR Sales (MWh)
            number: '1365.15'
            unit: quantity
            from: {input: dasr_bilaterals, columns: [mwh], account: seller_customer_id}
      - name: bilateral_dasr_purchases
        data_type: decimal(11,3)
        description: '{{ doc("msrs_bilateral_dasr_purchases") }}'
        config:
          meta:
            csv_name: Bilateral DASR Purchases (MWh)
            number: '1365.16'
            unit: quantity
            from: {input: dasr_bilaterals, columns: [mwh], account: buyer_customer_id}
      - name: adjusted_base_dasr_oblig
        data_type: decimal(22,9)
        description: '{{ doc("msrs_adjusted_base_dasr_oblig") }}'
        config:
          meta:
            csv_name: Adjusted Base DASR Obligation (MWh)
            number: '1365.17'
            unit: quantity
            formulas:
              - branch: at the floor of 0
                when: {adjusted_base_dasr_oblig: 0}
                formula: max(1365.14 + 1365.15 - 1365.16, 0)
              - branch: above the floor
                formula: max(1365.14 + 1365.15 - 1365.16, 0)
      - name: tot_pjm_base_adj_dasr_oblig
        data_type: decimal(22,9)
        description: '{{ doc("msrs_tot_pjm_base_adj_dasr_oblig") }}'
        config:
          meta:
            csv_name: Total PJM Base DASR Adjusted Obligation (MWh)
            number: '1365.18'
            unit: quantity
            pjm_wide: true
            total_of: [adjusted_base_dasr_oblig]
            from: {input: dasr_market}
      - name: tot_pjm_clrd_additional_dasr_mwh
        data_type: decimal(22,3)
        description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'
        config:
          meta:
            csv_name: Total PJM Cleared Additional DASR MWh
            number: '1365.21'
            unit: quantity
            pjm_wide: true
            from: {input: dasr_market}
      - name: dasr_demand
        data_type: decimal(22,3)
        description: '{{ doc("msrs_dasr_demand") }}'
        config:
          meta:
            csv_name: DASR Demand (MWh)
            number: '1365.22'
            unit: quantity
            from:
              input: da_bids
              columns: [demand_bids, decrement_bids, increment_offers]
              formula: demand_bids + decrement_bids - increment_offers
      - name: dasr_load_reconciliation_energy
        data_type: decimal(22,6)
        description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'
        config:
          meta:
            csv_name: Load Reconciliation Energy (MWh)
            number: '3000.77'
            unit: quantity
            from: {input: rt_load}
      - name: dasr_demand_difference
        data_type: decimal(25,6)
        description: '{{ doc("msrs_dasr_demand_difference") }}'
        config:
          meta:
            csv_name: DASR Demand Difference (MWh)
            number: '1365.23'
            unit: quantity
            formulas:
              - branch: at the floor of 0
                when: {dasr_demand_difference: 0}
                formula: max(1365.12 + 3000.77 - 1365.22, 0)
              - branch: above the floor
                formula: max(1365.12 + 3000.77 - 1365.22, 0)
      - name: total_pjm_dasr_demand_difference
        data_type: decimal(25,6)
        description: '{{ doc("msrs_total_pjm_dasr_demand_difference") }}'
        config:
          meta:
            csv_name: Total PJM DASR Demand Difference (MWh)
            number: '1365.24'
            unit: quantity
            pjm_wide: true
            total_of: [dasr_demand_difference]
            from: {input: dasr_market}
      - name: additional_dasr_obligation
        data_type: decimal(25,6)
        description: '{{ doc("msrs_additional_dasr_obligation") }}'
        config:
          meta:
            csv_name: Additional DASR Obligation (MWh)
            number: '1365.25'
            unit: quantity
            formulas:
              - branch: no account has a demand difference (1365.24 = 0)
                when: {total_pjm_dasr_demand_difference: 0}
                formula: '0'
              - branch: some account has a demand difference (1365.24 is not 0)
                formula: 1365.21 × 1365.23 / 1365.24
      - name: tot_pjm_additional_dasr_oblig
        data_type: decimal(25,6)
        description: '{{ doc("msrs_tot_pjm_additional_dasr_oblig") }}'
        config:
          meta:
            csv_name: Total PJM Additional DASR Obligation (MWh)
            number: '1365.26'
            unit: quantity
            pjm_wide: true
            total_of: [additional_dasr_obligation]
            from: {input: dasr_market}
      - name: total_pjm_dasr_credits
        data_type: decimal(22,2)
        description: '{{ doc("msrs_total_pjm_dasr_credits") }}'
        config:
          meta:
            csv_name: Total PJM DASR Credits ($)
            number: '1365.19'
            unit: dollars
            pjm_wide: true
            total_of: [dasr_credit]
            from: {input: dasr_market}
      - name: base_dasr_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_base_dasr_charge") }}'
        config:
          meta:
            csv_name: Base DASR Charge ($)
            number: '1365.01'
            unit: dollars
            formulas:
              - formula: 1365.19 × 1365.17 / (1365.18 + 1365.26)
            line_item: 1365
      - name: additional_dasr_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_additional_dasr_charge") }}'
        config:
          meta:
            csv_name: Additional DASR Charge ($)
            number: '1365.02'
            unit: dollars
            formulas:
              - formula: 1365.19 × 1365.25 / (1365.18 + 1365.26)
            line_item: 1365
      - name: dasrmcp
        data_type: decimal(22,3)
        description: '{{ doc("msrs_dasrmcp") }}'
        config:
          meta:
            csv_name: DASRMCP ($/MWh)
            number: '2365.18'
            unit: price
            pjm_wide: true
            from: {input: dasr_market}
      - name: cleared_dasr_mwh
        data_type: decimal(22,3)
        description: '{{ doc("msrs_cleared_dasr_mwh") }}'
        config:
          meta:
            csv_name: Cleared DASR MWh
            number: '2365.19'
            unit: quantity
            from: {input: dasr_awards}
            detail: dasr_awards
      - name: dasr_credit
        data_type: decimal(22,2)
        description: '{{ doc("msrs_dasr_credit") }}'
        config:
          meta:
            csv_name: DASR Credit ($)
            number: '2365.20'
            unit: dollars
            formulas:
              - formula: 2365.18 × 2365.19
            detail: dasr_awards
            line_item: 2365
      - name: version
        data_type: varchar(12)
        description: '{{ doc("msrs_version") }}'
        config: {meta: {csv_name: Version, number: '4000.07'}}
