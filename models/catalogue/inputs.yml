# The one description of each input. The loader, staging, `msrs init` and the docs read it.
#
# data_type is the type that staging gives the column; a table that `msrs` lands holds text.
# Under a table's meta, `period: hour` adds the hour columns to the table and to its key.
# Under a column's meta:
#   key        part of the table's key
#   optional   may be absent or blank: then 0, false or an open-ended date
#   published  a PJM total that may be absent or blank, and is then unknown
#   nullable   must be present, and may be blank
#   kind       a form of its own: id, month, subzone, share or account_number
# A column answers to its name, and to the CSV name and number of the report column of that name.

sources:
  - name: msrs_inputs
    description: The raw inputs, as `msrs` lands them. A plain `dbt build` reads the seeds instead.
    schema: "{{ target.schema }}_landing"
    tables:
      - name: customers
        description: One row per customer account. Every report needs it.
        columns:
          - name: customer_id
            data_type: integer
            description: '{{ doc("msrs_customer_id") }}'
            config: {meta: {key: true}}
          - name: customer_code
            data_type: varchar(6)
            description: '{{ doc("msrs_customer_code") }}'

      - name: dasr_market
        description: One row per hour of the DASR market, for DASRChCr.
        config: {meta: {period: hour}}
        columns:
          - name: dasrmcp
            data_type: decimal(22,3)
            description: '{{ doc("msrs_dasrmcp") }}'
          - name: tot_pjm_clrd_base_dasr_mwh
            data_type: decimal(22,3)
            description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'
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

      - name: rt_load
        description: One row per account and hour of real-time load, for DASRChCr.
        config: {meta: {period: hour}}
        columns:
          - name: customer_id
            data_type: integer
            description: '{{ doc("msrs_customer_id") }}'
            config: {meta: {key: true}}
          - name: rt_load
            data_type: decimal(22,6)
            description: '{{ doc("msrs_rt_load") }}'
          - name: dasr_load_reconciliation_energy
            data_type: decimal(22,6)
            description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'
            config: {meta: {optional: true}}

      - name: da_bids
        description: One row per account and hour of cleared day-ahead bids, for DASRChCr.
        config: {meta: {period: hour}}
        columns:
          - name: customer_id
            data_type: integer
            description: '{{ doc("msrs_customer_id") }}'
            config: {meta: {key: true}}
          - name: demand_bids
            data_type: decimal(22,3)
            description: '{{ doc("msrs_demand_bids") }}'
          - name: decrement_bids
            data_type: decimal(22,3)
            description: '{{ doc("msrs_decrement_bids") }}'
            config: {meta: {optional: true}}
          - name: increment_offers
            data_type: decimal(22,3)
            description: '{{ doc("msrs_increment_offers") }}'
            config: {meta: {optional: true}}

      - name: dasr_awards
        description: One row per account, resource and hour of cleared reserve, for DASRChCr. The resource need not be in resources.
        config: {meta: {period: hour}}
        columns:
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

      - name: dasr_bilaterals
        description: One row per bilateral transaction and hour, for DASRChCr. For a member, one side may be blank or not in customers.
        config: {meta: {period: hour}}
        columns:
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

      - name: resources
        description: One row per resource, for DASyncCr.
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

      - name: resource_owners
        description: One row per resource, owner and period of ownership, for DASyncCr.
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

      - name: da_sync_prices
        description: One row per subzone and hour, for DASyncCr.
        config: {meta: {period: hour}}
        columns:
          - name: subzone
            data_type: varchar(50)
            description: '{{ doc("msrs_subzone") }}'
            config: {meta: {key: true, kind: subzone}}
          - name: da_srmcp
            data_type: decimal(22,6)
            description: '{{ doc("msrs_da_srmcp") }}'

      - name: da_sync_schedules
        description: One row per resource and scheduled hour, for DASyncCr.
        config: {meta: {period: hour}}
        columns:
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
            config: {meta: {optional: true}}
          - name: da_sync_pjm_mw
            data_type: decimal(22,3)
            description: '{{ doc("msrs_da_sync_pjm_mw") }}'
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

      - name: registrations
        description: One row per demand-response registration, for LRTier2Cr.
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

      - name: tier2_prices
        description: One row per subzone and hour, for LRTier2Cr. PJM's public Preliminary Synchronized Reserve Summary serves as it stands.
        config: {meta: {period: hour}}
        columns:
          - name: subzone
            data_type: varchar(50)
            description: '{{ doc("msrs_subzone") }}'
            config: {meta: {key: true, kind: subzone}}
          - name: srmcp
            data_type: decimal(14,2)
            description: '{{ doc("msrs_srmcp") }}'

      - name: tier2_assignments
        description: One row per registration and assigned hour, for LRTier2Cr.
        config: {meta: {period: hour}}
        columns:
          - name: registration_id
            data_type: bigint
            description: '{{ doc("msrs_registration_id") }}'
            config: {meta: {key: true}}
          - name: dsr_tier2_pjm_scheduled
            data_type: decimal(22,3)
            description: '{{ doc("msrs_dsr_tier2_pjm_scheduled") }}'
          - name: dsr_tier2_pjm_added_mwh
            data_type: decimal(22,3)
            description: '{{ doc("msrs_dsr_tier2_pjm_added_mwh") }}'
            config: {meta: {optional: true}}
          - name: dsr_tier2_self_scheduled_mwh
            data_type: decimal(22,3)
            description: '{{ doc("msrs_dsr_tier2_self_scheduled_mwh") }}'
            config: {meta: {optional: true}}
          - name: dsr_tier2_shortfall
            data_type: decimal(22,2)
            description: '{{ doc("msrs_dsr_tier2_shortfall") }}'
            config: {meta: {optional: true}}
          - name: dsr_synch_res_offer_amount
            data_type: decimal(14,2)
            description: '{{ doc("msrs_dsr_synch_res_offer_amount") }}'
            config: {meta: {optional: true}}
          - name: dsr_synch_res_loc_cr_added
            data_type: decimal(22,2)
            description: '{{ doc("msrs_dsr_synch_res_loc_cr_added") }}'
            config: {meta: {optional: true}}

      - name: opres_market
        description: One row per operating day, for ORCh and DaORCong.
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

      - name: da_load
        description: One row per account and hour of day-ahead load, for ORCh and DaORCong.
        config: {meta: {period: hour}}
        columns:
          - name: customer_id
            data_type: integer
            description: '{{ doc("msrs_customer_id") }}'
            config: {meta: {key: true}}
          - name: da_load
            data_type: decimal(22,3)
            description: '{{ doc("msrs_da_load") }}'
          - name: da_opres_exports
            data_type: decimal(22,6)
            description: '{{ doc("msrs_da_opres_exports") }}'
            config: {meta: {optional: true}}

      - name: balancing_charges
        description: One row per account and day from 12/01/2008, for ORCh.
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
            config:
              meta:
                optional: true
                number: '1375.41'
                csv_name: RTO Bal OpRes for Reliability Charge ($)
          - name: east_reliability_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_east_reliability_charge") }}'
            config:
              meta:
                optional: true
                number: '1375.45'
                csv_name: East Bal OpRes for Reliability Charge ($)
          - name: west_reliability_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_west_reliability_charge") }}'
            config:
              meta:
                optional: true
                number: '1375.49'
                csv_name: West Bal OpRes for Reliability Charge ($)
          - name: rto_deviations_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_rto_deviations_charge") }}'
            config:
              meta:
                optional: true
                number: '1375.53'
                csv_name: RTO Bal OpRes for Deviations Charge ($)
          - name: east_deviations_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_east_deviations_charge") }}'
            config:
              meta:
                optional: true
                number: '1375.57'
                csv_name: East Bal OpRes for Deviations Charge ($)
          - name: west_deviations_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_west_deviations_charge") }}'
            config:
              meta:
                optional: true
                number: '1375.61'
                csv_name: West Bal OpRes for Deviations Charge ($)
          - name: bal_opres_local_constraint_charge
            data_type: decimal(22,2)
            description: '{{ doc("msrs_bal_opres_local_constraint_charge") }}'
            config: {meta: {optional: true}}

      - name: legacy_balancing_charges
        description: One row per account and day before 12/01/2008, for the earlier ORCh layout.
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

      - name: negative_congestion
        description: One row per month that had negative excess congestion, for DaORCong.
        columns:
          - name: month
            data_type: date
            description: '{{ doc("msrs_month") }}'
            config: {meta: {key: true, kind: month}}
          - name: tot_neg_ex_cong
            data_type: decimal(22,2)
            description: '{{ doc("msrs_tot_neg_ex_cong") }}'
          - name: mth_total_pjm_load_plus_exports
            data_type: decimal(22,3)
            description: '{{ doc("msrs_mth_total_pjm_load_plus_exports") }}'
            config: {meta: {published: true}}
