models:
  - name: pjm_da_sync_reserve_credits
    description: >-
      One row per account, resource and hour of the DASyncCr downloads that stand, as PJM printed it.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, mrkt_resrc_id, hour_id]}
    columns:
      - name: customer_id
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: gmt_hour_ending, description: '{{ doc("msrs_gmt_hour_ending") }}'}
      - {name: mrkt_resrc_id, description: '{{ doc("msrs_mrkt_resrc_id") }}'}
      - {name: mrkt_resrc_name, description: '{{ doc("msrs_mrkt_resrc_name") }}'}
      - {name: mrkt_resrc_type, description: '{{ doc("msrs_mrkt_resrc_type") }}'}
      - {name: resrc_own_share, description: '{{ doc("msrs_resrc_own_share") }}'}
      - {name: subzone, description: '{{ doc("msrs_subzone") }}'}
      - {name: da_srmcp, description: '{{ doc("msrs_da_srmcp") }}'}
      - {name: da_sync_self_mw, description: '{{ doc("msrs_da_sync_self_mw") }}'}
      - {name: da_sync_pjm_mw, description: '{{ doc("msrs_da_sync_pjm_mw") }}'}
      - {name: da_srmcp_cr, description: '{{ doc("msrs_da_srmcp_cr") }}'}
      - {name: da_lmp, description: '{{ doc("msrs_da_lmp") }}'}
      - {name: da_lmp_des_mw, description: '{{ doc("msrs_da_lmp_des_mw") }}'}
      - {name: da_sched_energy_mw, description: '{{ doc("msrs_da_sched_energy_mw") }}'}
      - {name: da_sync_offer_amt, description: '{{ doc("msrs_da_sync_offer_amt") }}'}
      - {name: da_energy_offer_amt, description: '{{ doc("msrs_da_energy_offer_amt") }}'}
      - {name: da_cond_energy_mw, description: '{{ doc("msrs_da_cond_energy_mw") }}'}
      - {name: da_cond_energy_cost, description: '{{ doc("msrs_da_cond_energy_cost") }}'}
      - {name: da_cond_startup_cost, description: '{{ doc("msrs_da_cond_startup_cost") }}'}
      - {name: da_sync_res_opp_cost, description: '{{ doc("msrs_da_sync_res_opp_cost") }}'}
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
