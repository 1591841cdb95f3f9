models:
  - name: pjm_da_sync_reserve_credits
    description: >-
      One row per account, resource and hour of DASyncCr, as PJM printed it. Where several downloads cover a day, it
      holds the one with the highest Version, and then the one created last.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, mrkt_resrc_id, hour_id]}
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
      - {name: mrkt_resrc_id, data_type: "decimal(15,0)", description: '{{ doc("msrs_mrkt_resrc_id") }}'}
      - {name: mrkt_resrc_name, data_type: string, description: '{{ doc("msrs_mrkt_resrc_name") }}'}
      - {name: mrkt_resrc_type, data_type: string, description: '{{ doc("msrs_mrkt_resrc_type") }}'}
      - {name: resrc_own_share, data_type: "decimal(22,6)", description: '{{ doc("msrs_resrc_own_share") }}'}
      - {name: subzone, data_type: string, description: '{{ doc("msrs_subzone") }}'}
      - {name: da_srmcp, data_type: "decimal(22,6)", description: '{{ doc("msrs_da_srmcp") }}'}
      - {name: da_sync_self_mw, data_type: "decimal(22,3)", description: '{{ doc("msrs_da_sync_self_mw") }}'}
      - {name: da_sync_pjm_mw, data_type: "decimal(22,3)", description: '{{ doc("msrs_da_sync_pjm_mw") }}'}
      - {name: da_srmcp_cr, data_type: "decimal(22,9)", description: '{{ doc("msrs_da_srmcp_cr") }}'}
      - {name: da_lmp, data_type: "decimal(22,6)", description: '{{ doc("msrs_da_lmp") }}'}
      - {name: da_lmp_des_mw, data_type: "decimal(22,3)", description: '{{ doc("msrs_da_lmp_des_mw") }}'}
      - {name: da_sched_energy_mw, data_type: "decimal(22,3)", description: '{{ doc("msrs_da_sched_energy_mw") }}'}
      - {name: da_sync_offer_amt, data_type: "decimal(22,6)", description: '{{ doc("msrs_da_sync_offer_amt") }}'}
      - {name: da_energy_offer_amt, data_type: "decimal(22,6)", description: '{{ doc("msrs_da_energy_offer_amt") }}'}
      - {name: da_cond_energy_mw, data_type: "decimal(22,3)", description: '{{ doc("msrs_da_cond_energy_mw") }}'}
      - {name: da_cond_energy_cost, data_type: "decimal(22,6)", description: '{{ doc("msrs_da_cond_energy_cost") }}'}
      - {name: da_cond_startup_cost, data_type: "decimal(22,6)", description: '{{ doc("msrs_da_cond_startup_cost") }}'}
      - {name: da_sync_res_opp_cost, data_type: "decimal(22,9)", description: '{{ doc("msrs_da_sync_res_opp_cost") }}'}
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
