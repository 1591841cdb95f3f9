models:
  - name: fct_da_sync_hours
    description: >-
      One row per owner, resource and scheduled hour, whether or not DASyncCr shows it. Sum the owned_
      columns: the others repeat on each owner's row.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, mrkt_resrc_id, hour_id]}
          config: {enabled: true}
    columns:
      - name: customer_id
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - name: hour_id
        description: '{{ doc("msrs_hour_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_hours')", field: hour_id}
      - {name: utc_start, description: '{{ doc("msrs_utc_start") }}'}
      - {name: utc_end, description: '{{ doc("msrs_utc_end") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: hour_ending, description: '{{ doc("msrs_hour_ending") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: ept_hour_ending, description: '{{ doc("msrs_ept_hour_ending") }}'}
      - {name: gmt_hour_ending, description: '{{ doc("msrs_gmt_hour_ending") }}'}
      - name: mrkt_resrc_id
        description: '{{ doc("msrs_mrkt_resrc_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_resources')", field: mrkt_resrc_id}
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
      - {name: opportunity_cost_branch, description: '{{ doc("msrs_opportunity_cost_branch") }}'}
      - {name: owned_da_srmcp_cr, description: '{{ doc("msrs_owned_da_srmcp_cr") }}'}
      - {name: owned_da_sync_res_opp_cost, description: '{{ doc("msrs_owned_da_sync_res_opp_cost") }}'}
      - {name: is_reported, description: '{{ doc("msrs_is_reported") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
