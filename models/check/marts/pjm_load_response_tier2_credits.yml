models:
  - name: pjm_load_response_tier2_credits
    description: >-
      One row per account, registration and hour of LRTier2Cr, as PJM printed it. Where several downloads cover a day,
      it holds the one with the highest Version, and then the one created last.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, registration_id, hour_id]}
    columns:
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: customer_code, data_type: string, description: '{{ doc("msrs_customer_code") }}'}
      - {name: ept_hour_ending, data_type: string, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: gmt_hour_ending, data_type: string, description: '{{ doc("msrs_gmt_hour_ending") }}'}
      - {name: registration_id, data_type: bigint, description: '{{ doc("msrs_registration_id") }}'}
      - {name: edc_account_number, data_type: string, description: '{{ doc("msrs_edc_account_number") }}'}
      - {name: end_use_customer, data_type: string, description: '{{ doc("msrs_end_use_customer") }}'}
      - {name: srmcp, data_type: "decimal(14,2)", description: '{{ doc("msrs_srmcp") }}'}
      - {name: dsr_tier2_pjm_scheduled, data_type: "decimal(22,3)", description: '{{ doc("msrs_dsr_tier2_pjm_scheduled") }}'}
      - {name: dsr_tier2_pjm_added_mwh, data_type: "decimal(22,3)", description: '{{ doc("msrs_dsr_tier2_pjm_added_mwh") }}'}
      - {name: dsr_tier2_self_scheduled_mwh, data_type: "decimal(22,3)", description: '{{ doc("msrs_dsr_tier2_self_scheduled_mwh") }}'}
      - {name: dsr_tier2_shortfall, data_type: "decimal(22,2)", description: '{{ doc("msrs_dsr_tier2_shortfall") }}'}
      - {name: dsr_srmcp_cr, data_type: "decimal(22,2)", description: '{{ doc("msrs_dsr_srmcp_cr") }}'}
      - {name: dsr_synch_res_offer_amount, data_type: "decimal(14,2)", description: '{{ doc("msrs_dsr_synch_res_offer_amount") }}'}
      - {name: dsr_synch_res_loc_cr_cleared, data_type: "decimal(22,2)", description: '{{ doc("msrs_dsr_synch_res_loc_cr_cleared") }}'}
      - {name: dsr_synch_res_loc_cr_added, data_type: "decimal(22,2)", description: '{{ doc("msrs_dsr_synch_res_loc_cr_added") }}'}
      - {name: version, data_type: string, description: '{{ doc("msrs_version") }}'}
      - {name: hour_id, data_type: integer, description: '{{ doc("msrs_hour_id") }}'}
      - {name: utc_start, data_type: timestamp, description: '{{ doc("msrs_utc_start") }}'}
      - {name: utc_end, data_type: timestamp, description: '{{ doc("msrs_utc_end") }}'}
      - {name: operating_date, data_type: date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: hour_ending, data_type: integer, description: '{{ doc("msrs_hour_ending") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
      - {name: created_at, data_type: timestamp, description: '{{ doc("msrs_created_at") }}'}
