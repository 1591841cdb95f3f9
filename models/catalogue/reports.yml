# The column catalogue: the one description of each report's layout, in PJM's order.
# Downloads are read by it; exports, `msrs explain`, the audit and the docs read it too; and the
# test `contracts_match_the_catalogue` holds each report's contract to it.
#
# The XML name is the column's name in upper case. Under a column's meta:
#   csv_name, number   PJM's name and column number
#   unit               dollars, quantity, price or ratio
#   pjm_wide           a figure for all of PJM, repeated on each account's row
#   billed             part of a billing line item
#   formulas           how it is computed, in words. The first whose `when` fits a row applies.
#   total_of           a PJM total of these columns, over the accounts
#   month_of           the month's sum of these ORCh columns
#   ceiling_of         a PJM total that these columns cannot exceed, as with total_of
#   from               the input that gives it, and that input's columns if their names differ
#   detail             the input behind the spec's hyperlink
# `formula` is a caption. The models hold the arithmetic.

sources:
  - name: msrs_reports
    description: PJM's own reports, as `msrs check` lands them. In any other run they are empty.
    schema: "{{ target.schema }}_landing"
    tables:
      - name: pjm_dasr_summary
        description: Downloads of the Day-ahead Scheduling Reserve Summary.
        config:
          meta:
            table: rpt_dasr_summary
            fact: fct_dasr_hours
            abbreviation: DASRChCr
            title: Day-ahead Scheduling Reserve Summary
            period: hour
            computed_in: int_dasr_charges
            line_items: [1365, 2365]
            filter: 1365.01, 1365.02, 2365.20 or 3000.77 is not zero
        columns:
          - name: customer_id
            data_type: integer
            description: '{{ doc("msrs_customer_id") }}'
            config: {meta: {csv_name: Customer ID, number: '4000.01', key: true}}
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
            config:
              meta:
                csv_name: RT Load (MWh)
                number: '1365.12'
                unit: quantity
                from: {input: rt_load}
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
                    operands: [tot_pjm_clrd_base_dasr_mwh, tot_pjm_clrd_additional_dasr_mwh, rt_load, total_pjm_rt_load, total_pjm_dasr_demand_difference]
                  - branch: some account has a demand difference (1365.24 is not 0)
                    formula: 1365.11 × 1365.12 / 1365.13
                    operands: [tot_pjm_clrd_base_dasr_mwh, rt_load, total_pjm_rt_load, total_pjm_dasr_demand_difference]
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
                    operands: [base_dasr_obligation, bilateral_dasr_sales, bilateral_dasr_purchases]
                  - branch: above the floor
                    formula: max(1365.14 + 1365.15 - 1365.16, 0)
                    operands: [base_dasr_obligation, bilateral_dasr_sales, bilateral_dasr_purchases]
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
                from: {input: da_bids, columns: [demand_bids, decrement_bids, increment_offers], formula: demand_bids + decrement_bids - increment_offers}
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
                    operands: [rt_load, dasr_load_reconciliation_energy, dasr_demand]
                  - branch: above the floor
                    formula: max(1365.12 + 3000.77 - 1365.22, 0)
                    operands: [rt_load, dasr_load_reconciliation_energy, dasr_demand]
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
                    operands: [total_pjm_dasr_demand_difference]
                  - branch: some account has a demand difference (1365.24 is not 0)
                    formula: 1365.21 × 1365.23 / 1365.24
                    operands: [tot_pjm_clrd_additional_dasr_mwh, dasr_demand_difference, total_pjm_dasr_demand_difference]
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
                    operands: [total_pjm_dasr_credits, adjusted_base_dasr_oblig, tot_pjm_base_adj_dasr_oblig, tot_pjm_additional_dasr_oblig]
                billed: true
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
                    operands: [total_pjm_dasr_credits, additional_dasr_obligation, tot_pjm_base_adj_dasr_oblig, tot_pjm_additional_dasr_oblig]
                billed: true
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
                    operands: [dasrmcp, cleared_dasr_mwh]
                billed: true
                detail: dasr_awards
          - name: version
            data_type: varchar(12)
            description: '{{ doc("msrs_version") }}'
            config: {meta: {csv_name: Version, number: '4000.07'}}

      - name: pjm_da_sync_reserve_credits
        description: Downloads of the Day-Ahead Synchronized Reserve Credits.
        config:
          meta:
            table: rpt_da_sync_reserve_credits
            fact: fct_da_sync_hours
            abbreviation: DASyncCr
            title: Day-Ahead Synchronized Reserve Credits
            period: hour
            item: mrkt_resrc_id
            computed_in: int_da_sync_credits
            line_items: [2366]
            trim_zeros: true
            filter: 2366.13 is not zero
        columns:
          - name: customer_id
            data_type: integer
            description: '{{ doc("msrs_customer_id") }}'
            config: {meta: {csv_name: Customer ID, number: '4000.01', key: true}}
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
            config:
              meta:
                csv_name: Market Resource ID
                number: '4001.16'
                key: true
                kind: id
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
          - name: subzone
            data_type: varchar(50)
            description: '{{ doc("msrs_subzone") }}'
            config: {meta: {csv_name: Subzone, number: '4000.34', kind: subzone}}
          - name: da_srmcp
            data_type: decimal(22,6)
            description: '{{ doc("msrs_da_srmcp") }}'
            config:
              meta:
                csv_name: DA SRMCP ($/MWh)
                number: '3001.74'
                unit: price
                from: {input: da_sync_prices}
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
                    operands: [da_srmcp, da_sync_self_mw, da_sync_pjm_mw]
                billed: true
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
                    operands: [da_cond_energy_cost, da_cond_startup_cost]
                  - branch: with a secondary reserve assignment
                    when: {opportunity_cost_branch: secondary_reserve}
                    formula: 3000.24 × 2366.12 - 3001.87
                    operands: [da_lmp, da_sync_pjm_mw, da_energy_offer_amt]
                  - branch: with no secondary reserve assignment
                    formula: 3000.24 × (3001.85 - 3001.86) - 3001.87
                    operands: [da_lmp, da_lmp_des_mw, da_sched_energy_mw, da_energy_offer_amt]
          - name: version
            data_type: varchar(12)
            description: '{{ doc("msrs_version") }}'
            config: {meta: {csv_name: Version, number: '4000.07'}}

      - name: pjm_operating_reserve_charge_summary
        description: Downloads of the Operating Reserve Charge Summary.
        config:
          meta:
            table: rpt_operating_reserve_charge_summary
            fact: fct_opres_days
            abbreviation: ORCh
            title: Operating Reserve Charge Summary
            period: date
            computed_in: int_opres_charges
            line_items: [1370, 1375]
            layout: current
            filter: the day is 12/01/2008 or later
        columns:
          - name: customer_id
            data_type: integer
            description: '{{ doc("msrs_customer_id") }}'
            config: {meta: {csv_name: Customer ID, number: '4000.01', key: true}}
          - name: customer_code
            data_type: varchar(6)
            description: '{{ doc("msrs_customer_code") }}'
            config: {meta: {csv_name: Customer Code, number: '4000.02'}}
          - name: date
            data_type: date
            description: '{{ doc("msrs_date") }}'
            config: {meta: {csv_name: Date, number: '4000.04', key: true}}
          - name: total_pjm_da_opres_credit
            data_type: decimal(22,2)
            description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'
            config:
              meta:
                csv_name: Total PJM DA Operating Reserve Credit ($)
                number: '1370.11'
                unit: dollars
                pjm_wide: true
                from: {input: opres_market}
          - name: da_load
            data_type: decimal(22,3)
            description: '{{ doc("msrs_da_load") }}'
            config:
              meta:
                csv_name: DA Load (MWh)
                number: '3000.37'
                unit: quantity
                from: {input: da_load}
                detail: da_load
          - name: da_opres_exports
            data_type: decimal(22,6)
            description: '{{ doc("msrs_da_opres_exports") }}'
            config:
              meta:
                csv_name: DA Operating Reserve Exports (MWh)
                number: '1370.12'
                unit: quantity
                from: {input: da_load}
                detail: da_load
          - name: total_pjm_da_load_plus_exports
            data_type: decimal(22,6)
            description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'
            config:
              meta:
                csv_name: Total PJM DA Load Plus Exports (MWh)
                number: '1370.13'
                unit: quantity
                pjm_wide: true
                total_of: [da_load, da_opres_exports]
                from: {input: opres_market}
          - name: da_opres_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_da_opres_charge") }}'
            config:
              meta:
                csv_name: DA Operating Reserve Charge ($)
                number: '1370.01'
                unit: dollars
                formulas:
                  - formula: 1370.11 × (3000.37 + 1370.12) / 1370.13
                    operands: [total_pjm_da_opres_credit, da_load, da_opres_exports, total_pjm_da_load_plus_exports]
                billed: true
          - name: bal_opres_for_rel_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_bal_opres_for_rel_charge") }}'
            config:
              meta:
                csv_name: Bal Operating Reserve for Reliability Charge ($)
                number: '1375.36'
                unit: dollars
                from: {input: balancing_charges, columns: [rto_reliability_charge, east_reliability_charge, west_reliability_charge], formula: 1375.41 + 1375.45 + 1375.49}
                detail: balancing_charges
          - name: bal_opres_for_dev_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_bal_opres_for_dev_charge") }}'
            config:
              meta:
                csv_name: Bal Operating Reserve for Deviations Charge ($)
                number: '1375.37'
                unit: dollars
                from: {input: balancing_charges, columns: [rto_deviations_charge, east_deviations_charge, west_deviations_charge], formula: 1375.53 + 1375.57 + 1375.61}
                detail: balancing_charges
          - name: bal_opres_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_bal_opres_charge") }}'
            config:
              meta:
                csv_name: Bal Operating Reserve Charge ($)
                number: '1375.01'
                unit: dollars
                formulas:
                  - formula: 1375.36 + 1375.37
                    operands: [bal_opres_for_rel_charge, bal_opres_for_dev_charge]
                billed: true
          - name: bal_opres_local_constraint_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'
            config:
              meta:
                csv_name: Bal Operating Reserve Local Constraint Charge ($)
                number: '1375.02'
                unit: dollars
                billed: true
                from: {input: balancing_charges}
          - name: version
            data_type: varchar(12)
            description: '{{ doc("msrs_version") }}'
            config: {meta: {csv_name: Version, number: '4000.07'}}

      - name: pjm_operating_reserve_charge_summary_legacy
        description: Downloads of the Operating Reserve Charge Summary, before 12/01/2008.
        config:
          meta:
            table: rpt_operating_reserve_charge_summary_legacy
            fact: fct_opres_days
            abbreviation: ORCh
            title: Operating Reserve Charge Summary
            period: date
            computed_in: int_opres_charges
            line_items: [1370, 1375]
            layout: legacy
            filter: the day is before 12/01/2008
        columns:
          - name: customer_id
            data_type: integer
            description: '{{ doc("msrs_customer_id") }}'
            config: {meta: {csv_name: Customer ID, number: '4000.01', key: true}}
          - name: customer_code
            data_type: varchar(6)
            description: '{{ doc("msrs_customer_code") }}'
            config: {meta: {csv_name: Customer Code, number: '4000.02'}}
          - name: date
            data_type: date
            description: '{{ doc("msrs_date") }}'
            config: {meta: {csv_name: Date, number: '4000.04', key: true}}
          - name: total_pjm_da_opres_credit
            data_type: decimal(22,2)
            description: '{{ doc("msrs_total_pjm_da_opres_credit") }}'
            config:
              meta:
                csv_name: Total PJM DA Operating Reserve Credit ($)
                number: '1370.11'
                unit: dollars
                pjm_wide: true
                from: {input: opres_market}
          - name: da_load
            data_type: decimal(22,3)
            description: '{{ doc("msrs_da_load") }}'
            config:
              meta:
                csv_name: DA Load (MWh)
                number: '3000.37'
                unit: quantity
                from: {input: da_load}
                detail: da_load
          - name: da_opres_exports
            data_type: decimal(22,6)
            description: '{{ doc("msrs_da_opres_exports") }}'
            config:
              meta:
                csv_name: DA Operating Reserve Exports (MWh)
                number: '1370.12'
                unit: quantity
                from: {input: da_load}
                detail: da_load
          - name: total_pjm_da_load_plus_exports
            data_type: decimal(22,6)
            description: '{{ doc("msrs_total_pjm_da_load_plus_exports") }}'
            config:
              meta:
                csv_name: Total PJM DA Load Plus Exports (MWh)
                number: '1370.13'
                unit: quantity
                pjm_wide: true
                total_of: [da_load, da_opres_exports]
                from: {input: opres_market}
          - name: da_opres_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_da_opres_charge") }}'
            config:
              meta:
                csv_name: DA Operating Reserve Charge ($)
                number: '1370.01'
                unit: dollars
                formulas:
                  - formula: 1370.11 × (3000.37 + 1370.12) / 1370.13
                    operands: [total_pjm_da_opres_credit, da_load, da_opres_exports, total_pjm_da_load_plus_exports]
                billed: true
          - name: total_pjm_bal_opres_credit
            data_type: decimal(22,2)
            description: '{{ doc("msrs_total_pjm_bal_opres_credit") }}'
            config:
              meta:
                csv_name: Total PJM Bal Operating Reserve Credit ($)
                unit: dollars
                pjm_wide: true
                from: {input: legacy_balancing_charges}
          - name: generator_deviation
            data_type: decimal(22,3)
            description: '{{ doc("msrs_generator_deviation") }}'
            config:
              meta:
                csv_name: Generator Deviation
                unit: quantity
                from: {input: legacy_balancing_charges}
          - name: injection_deviation
            data_type: decimal(22,3)
            description: '{{ doc("msrs_injection_deviation") }}'
            config:
              meta:
                csv_name: Injection Deviation
                unit: quantity
                from: {input: legacy_balancing_charges}
          - name: withdrawal_deviation
            data_type: decimal(22,3)
            description: '{{ doc("msrs_withdrawal_deviation") }}'
            config:
              meta:
                csv_name: Withdrawal Deviation
                unit: quantity
                from: {input: legacy_balancing_charges}
          - name: total_pjm_deviations
            data_type: decimal(22,3)
            description: '{{ doc("msrs_total_pjm_deviations") }}'
            config:
              meta:
                csv_name: Total PJM Deviations
                unit: quantity
                pjm_wide: true
                from: {input: legacy_balancing_charges}
          - name: bal_opres_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_bal_opres_charge") }}'
            config:
              meta:
                csv_name: Bal Operating Reserve Charge ($)
                number: '1375.01'
                unit: dollars
                billed: true
                from: {input: legacy_balancing_charges}
          - name: bal_opres_local_constraint_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'
            config:
              meta:
                csv_name: Bal Operating Reserve Local Constraint Charge ($)
                number: '1375.02'
                unit: dollars
                billed: true
                from: {input: legacy_balancing_charges}
          - name: version
            data_type: varchar(12)
            description: '{{ doc("msrs_version") }}'
            config: {meta: {csv_name: Version, number: '4000.07'}}

      - name: pjm_da_negative_congestion_summary
        description: Downloads of the Day-Ahead Operating Reserve for Negative Congestion Summary.
        config:
          meta:
            table: rpt_da_negative_congestion_summary
            fact: fct_negative_congestion_months
            abbreviation: DaORCong
            title: Day-Ahead Operating Reserve for Negative Congestion Summary
            period: month
            computed_in: int_negative_congestion_charges
            line_items: [1370]
            filter: 1370.02 is above zero
        columns:
          - name: customer_id
            data_type: integer
            description: '{{ doc("msrs_customer_id") }}'
            config: {meta: {csv_name: Customer ID, number: '4000.01', key: true}}
          - name: customer_code
            data_type: varchar(6)
            description: '{{ doc("msrs_customer_code") }}'
            config: {meta: {csv_name: Customer Code, number: '4000.02'}}
          - name: month
            data_type: date
            description: '{{ doc("msrs_month") }}'
            config: {meta: {csv_name: Month, number: '4000.03', key: true, kind: month}}
          - name: tot_neg_ex_cong
            data_type: decimal(22,2)
            description: '{{ doc("msrs_tot_neg_ex_cong") }}'
            config:
              meta:
                csv_name: Total Negative Excess Congestion ($)
                number: '1370.30'
                unit: dollars
                pjm_wide: true
                from: {input: negative_congestion}
          - name: mth_load_plus_exports
            data_type: decimal(22,3)
            description: '{{ doc("msrs_mth_load_plus_exports") }}'
            config:
              meta:
                csv_name: DA Load Plus Exports (MWh)
                number: '1370.14'
                unit: quantity
                month_of: [da_load, da_opres_exports]
          - name: mth_total_pjm_load_plus_exports
            data_type: decimal(22,3)
            description: '{{ doc("msrs_mth_total_pjm_load_plus_exports") }}'
            config:
              meta:
                csv_name: Total PJM DA Load Plus Exports (MWh)
                number: '1370.15'
                unit: quantity
                pjm_wide: true
                month_of: [total_pjm_da_load_plus_exports]
                ceiling_of: [mth_load_plus_exports]
                from: {input: negative_congestion}
          - name: da_opres_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_da_opres_charge") }}'
            config:
              meta:
                csv_name: DA Operating Reserve Charge ($)
                number: '1370.01'
                unit: dollars
                month_of: [da_opres_charge]
          - name: neg_cong_da_opres_ch
            data_type: decimal(22,2)
            description: '{{ doc("msrs_neg_cong_da_opres_ch") }}'
            config:
              meta:
                csv_name: DA Operating Reserve Negative Congestion Charge ($)
                number: '1370.02'
                unit: dollars
                formulas:
                  - formula: 1370.30 × 1370.14 / 1370.15
                    operands: [tot_neg_ex_cong, mth_load_plus_exports, mth_total_pjm_load_plus_exports]
                billed: true
          - name: version
            data_type: varchar(12)
            description: '{{ doc("msrs_version") }}'
            config: {meta: {csv_name: Version, number: '4000.07'}}

      - name: pjm_load_response_tier2_credits
        description: Downloads of the Load Response Tier 2 Credits.
        config:
          meta:
            table: rpt_load_response_tier2_credits
            fact: fct_tier2_hours
            abbreviation: LRTier2Cr
            title: Load Response Tier 2 Credits
            period: hour
            item: registration_id
            computed_in: int_tier2_credits
            line_items: [2360]
            filter: 2360.44, 2360.46 or 2360.47 is above zero
        columns:
          - name: customer_id
            data_type: integer
            description: '{{ doc("msrs_customer_id") }}'
            config: {meta: {csv_name: Customer ID, number: '4000.01', key: true}}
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
          - name: registration_id
            data_type: bigint
            description: '{{ doc("msrs_registration_id") }}'
            config: {meta: {csv_name: Registration ID, number: '4000.93', key: true}}
          - name: edc_account_number
            data_type: varchar(25)
            description: '{{ doc("msrs_edc_account_number") }}'
            config:
              meta:
                csv_name: EDC Account Number
                number: '4000.94'
                kind: account_number
          - name: end_use_customer
            data_type: varchar(40)
            description: '{{ doc("msrs_end_use_customer") }}'
            config: {meta: {csv_name: End Use Customer, number: '4000.95'}}
          - name: srmcp
            data_type: decimal(14,2)
            description: '{{ doc("msrs_srmcp") }}'
            config:
              meta:
                csv_name: SRMCP ($/MWh)
                number: '3000.61'
                unit: price
                from: {input: tier2_prices}
          - name: dsr_tier2_pjm_scheduled
            data_type: decimal(22,3)
            description: '{{ doc("msrs_dsr_tier2_pjm_scheduled") }}'
            config:
              meta:
                csv_name: DSR Tier 2 PJM-Scheduled MWh
                number: '2360.40'
                unit: quantity
                from: {input: tier2_assignments}
          - name: dsr_tier2_pjm_added_mwh
            data_type: decimal(22,3)
            description: '{{ doc("msrs_dsr_tier2_pjm_added_mwh") }}'
            config:
              meta:
                csv_name: DSR Tier 2 PJM-Added MWh
                number: '2360.41'
                unit: quantity
                from: {input: tier2_assignments}
          - name: dsr_tier2_self_scheduled_mwh
            data_type: decimal(22,3)
            description: '{{ doc("msrs_dsr_tier2_self_scheduled_mwh") }}'
            config:
              meta:
                csv_name: DSR Tier 2 Self-Scheduled MWh
                number: '2360.42'
                unit: quantity
                from: {input: tier2_assignments}
          - name: dsr_tier2_shortfall
            data_type: decimal(22,2)
            description: '{{ doc("msrs_dsr_tier2_shortfall") }}'
            config:
              meta:
                csv_name: DSR Tier 2 Shortfall (MWh)
                number: '2360.43'
                unit: quantity
                from: {input: tier2_assignments}
          - name: dsr_srmcp_cr
            data_type: decimal(22,2)
            description: '{{ doc("msrs_dsr_srmcp_cr") }}'
            config:
              meta:
                csv_name: DSR SRMCP Credit ($)
                number: '2360.44'
                unit: dollars
                formulas:
                  - formula: 3000.61 × (2360.40 + 2360.41 + 2360.42 - 2360.43)
                    operands: [srmcp, dsr_tier2_pjm_scheduled, dsr_tier2_pjm_added_mwh, dsr_tier2_self_scheduled_mwh, dsr_tier2_shortfall]
                billed: true
          - name: dsr_synch_res_offer_amount
            data_type: decimal(14,2)
            description: '{{ doc("msrs_dsr_synch_res_offer_amount") }}'
            config:
              meta:
                csv_name: DSR Synch Reserve Offer Amount ($)
                number: '2360.45'
                unit: dollars
                from: {input: tier2_assignments}
          - name: dsr_synch_res_loc_cr_cleared
            data_type: decimal(22,2)
            description: '{{ doc("msrs_dsr_synch_res_loc_cr_cleared") }}'
            config:
              meta:
                csv_name: DSR Synch Reserve Lost Opportunity Cost Credit Cleared ($)
                number: '2360.46'
                unit: dollars
                formulas:
                  - branch: at the floor of 0
                    when: {dsr_synch_res_loc_cr_cleared: 0}
                    formula: max(2360.45 - 2360.44, 0)
                    operands: [dsr_synch_res_offer_amount, dsr_srmcp_cr]
                  - branch: above the floor
                    formula: max(2360.45 - 2360.44, 0)
                    operands: [dsr_synch_res_offer_amount, dsr_srmcp_cr]
                billed: true
          - name: dsr_synch_res_loc_cr_added
            data_type: decimal(22,2)
            description: '{{ doc("msrs_dsr_synch_res_loc_cr_added") }}'
            config:
              meta:
                csv_name: DSR Synch Reserve Lost Opportunity Cost Credit Added ($)
                number: '2360.47'
                unit: dollars
                billed: true
                from: {input: tier2_assignments}
          - name: version
            data_type: varchar(12)
            description: '{{ doc("msrs_version") }}'
            config: {meta: {csv_name: Version, number: '4000.07'}}
