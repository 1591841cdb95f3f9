models:
  - name: rpt_load_response_tier2_credits
    description: >-
      One row per account, registration and hour where 2360.44, 2360.46 or 2360.47 is above zero.
      PJM's Load Response Tier 2 Credits (LRTier2Cr).
    columns:
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
      - name: customer_code
        data_type: string
        description: '{{ doc("msrs_customer_code") }}'
      - name: ept_hour_ending
        data_type: string
        description: '{{ doc("msrs_ept_hour_ending") }}'
      - name: gmt_hour_ending
        data_type: string
        description: '{{ doc("msrs_gmt_hour_ending") }}'
      - name: registration_id
        data_type: bigint
        description: '{{ doc("msrs_registration_id") }}'
      - name: edc_account_number
        data_type: string
        description: '{{ doc("msrs_edc_account_number") }}'
      - name: end_use_customer
        data_type: string
        description: '{{ doc("msrs_end_use_customer") }}'
      - name: srmcp
        data_type: decimal(14,2)
        description: '{{ doc("msrs_srmcp") }}'
      - name: dsr_tier2_pjm_scheduled
        data_type: decimal(22,3)
        description: '{{ doc("msrs_dsr_tier2_pjm_scheduled") }}'
      - name: dsr_tier2_pjm_added_mwh
        data_type: decimal(22,3)
        description: '{{ doc("msrs_dsr_tier2_pjm_added_mwh") }}'
      - name: dsr_tier2_self_scheduled_mwh
        data_type: decimal(22,3)
        description: '{{ doc("msrs_dsr_tier2_self_scheduled_mwh") }}'
      - name: dsr_tier2_shortfall
        data_type: decimal(22,2)
        description: '{{ doc("msrs_dsr_tier2_shortfall") }}'
      - name: dsr_srmcp_cr
        data_type: decimal(22,2)
        description: '{{ doc("msrs_dsr_srmcp_cr") }}'
      - name: dsr_synch_res_offer_amount
        data_type: decimal(14,2)
        description: '{{ doc("msrs_dsr_synch_res_offer_amount") }}'
      - name: dsr_synch_res_loc_cr_cleared
        data_type: decimal(22,2)
        description: '{{ doc("msrs_dsr_synch_res_loc_cr_cleared") }}'
      - name: dsr_synch_res_loc_cr_added
        data_type: decimal(22,2)
        description: '{{ doc("msrs_dsr_synch_res_loc_cr_added") }}'
      - name: version
        data_type: string
        description: '{{ doc("msrs_version") }}'
