# The one description of this report. docs/add-a-report.md explains the keys under meta.

models:
  - name: rpt_load_response_tier2_credits
    description: >-
      One row per account, registration and hour where 2360.44, 2360.46 or 2360.47 is above zero. PJM's Load
      Response Tier 2 Credits (LRTier2Cr).
    config:
      meta:
        abbreviation: LRTier2Cr
        title: Load Response Tier 2 Credits
        short_name: Load Response Tier 2 Credits
        position: 6
        fact: fct_tier2_hours
        period: hour
        item: registration_id
        computed_in: int_tier2_credits
        filter: 2360.44, 2360.46 or 2360.47 is above zero
        line_items:
          - line_item: 2360
            name: Synchronized Reserve (load response Tier 2)
            direction: credit
            note: Line 2360 may include generator credits, which msrs does not compute.
    data_tests:
      - has_its_precisions
      - unique_key:
          arguments: {columns: [customer_id, registration_id, gmt_hour_ending]}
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
      - name: registration_id
        data_type: bigint
        description: '{{ doc("msrs_registration_id") }}'
        config: {meta: {csv_name: Registration ID, number: '4000.93', key: true}}
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_registrations')", field: registration_id}
      - name: edc_account_number
        data_type: varchar(25)
        description: '{{ doc("msrs_edc_account_number") }}'
        config: {meta: {csv_name: EDC Account Number, number: '4000.94', kind: account_number}}
      - name: end_use_customer
        data_type: varchar(40)
        description: '{{ doc("msrs_end_use_customer") }}'
        config: {meta: {csv_name: End Use Customer, number: '4000.95'}}
      - name: srmcp
        data_type: decimal(14,2)
        description: '{{ doc("msrs_srmcp") }}'
        config: {meta: {csv_name: SRMCP ($/MWh), number: '3000.61', unit: price, from: {input: tier2_prices}}}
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
            line_item: 2360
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
              - branch: above the floor
                formula: max(2360.45 - 2360.44, 0)
            line_item: 2360
      - name: dsr_synch_res_loc_cr_added
        data_type: decimal(22,2)
        description: '{{ doc("msrs_dsr_synch_res_loc_cr_added") }}'
        config:
          meta:
            csv_name: DSR Synch Reserve Lost Opportunity Cost Credit Added ($)
            number: '2360.47'
            unit: dollars
            from: {input: tier2_assignments}
            line_item: 2360
      - name: version
        data_type: varchar(12)
        description: '{{ doc("msrs_version") }}'
        config: {meta: {csv_name: Version, number: '4000.07'}}
