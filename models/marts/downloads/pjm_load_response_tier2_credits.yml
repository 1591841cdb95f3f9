models:
  - name: pjm_load_response_tier2_credits
    description: >-
      One row per account, registration and hour of the LRTier2Cr downloads that stand, as PJM printed it.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, registration_id, hour_id]}
    columns:
      - name: customer_id
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: gmt_hour_ending, description: '{{ doc("msrs_gmt_hour_ending") }}'}
      - {name: registration_id, description: '{{ doc("msrs_registration_id") }}'}
      - {name: edc_account_number, description: '{{ doc("msrs_edc_account_number") }}'}
      - {name: end_use_customer, description: '{{ doc("msrs_end_use_customer") }}'}
      - {name: srmcp, description: '{{ doc("msrs_srmcp") }}'}
      - {name: dsr_tier2_pjm_scheduled, description: '{{ doc("msrs_dsr_tier2_pjm_scheduled") }}'}
      - {name: dsr_tier2_pjm_added_mwh, description: '{{ doc("msrs_dsr_tier2_pjm_added_mwh") }}'}
      - {name: dsr_tier2_self_scheduled_mwh, description: '{{ doc("msrs_dsr_tier2_self_scheduled_mwh") }}'}
      - {name: dsr_tier2_shortfall, description: '{{ doc("msrs_dsr_tier2_shortfall") }}'}
      - {name: dsr_srmcp_cr, description: '{{ doc("msrs_dsr_srmcp_cr") }}'}
      - {name: dsr_synch_res_offer_amount, description: '{{ doc("msrs_dsr_synch_res_offer_amount") }}'}
      - {name: dsr_synch_res_loc_cr_cleared, description: '{{ doc("msrs_dsr_synch_res_loc_cr_cleared") }}'}
      - {name: dsr_synch_res_loc_cr_added, description: '{{ doc("msrs_dsr_synch_res_loc_cr_added") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: hour_id, description: '{{ doc("msrs_hour_id") }}'}
      - {name: utc_start, description: '{{ doc("msrs_utc_start") }}'}
      - {name: utc_end, description: '{{ doc("msrs_utc_end") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: hour_ending, description: '{{ doc("msrs_hour_ending") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
