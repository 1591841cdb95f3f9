models:
  - name: rpt_da_sync_reserve_credits
    description: >-
      One row per account, owned resource and hour where 2366.13 is not zero.
      PJM's Day-Ahead Synchronized Reserve Credits (DASyncCr).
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
      - name: mrkt_resrc_id
        data_type: decimal(15,0)
        description: '{{ doc("msrs_mrkt_resrc_id") }}'
      - name: mrkt_resrc_name
        data_type: string
        description: '{{ doc("msrs_mrkt_resrc_name") }}'
      - name: mrkt_resrc_type
        data_type: string
        description: '{{ doc("msrs_mrkt_resrc_type") }}'
      - name: resrc_own_share
        data_type: decimal(22,6)
        description: '{{ doc("msrs_resrc_own_share") }}'
      - name: subzone
        data_type: string
        description: '{{ doc("msrs_subzone") }}'
      - name: da_srmcp
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_srmcp") }}'
      - name: da_sync_self_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_sync_self_mw") }}'
      - name: da_sync_pjm_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_sync_pjm_mw") }}'
      - name: da_srmcp_cr
        data_type: decimal(22,9)
        description: '{{ doc("msrs_da_srmcp_cr") }}'
      - name: da_lmp
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_lmp") }}'
      - name: da_lmp_des_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_lmp_des_mw") }}'
      - name: da_sched_energy_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_sched_energy_mw") }}'
      - name: da_sync_offer_amt
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_sync_offer_amt") }}'
      - name: da_energy_offer_amt
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_energy_offer_amt") }}'
      - name: da_cond_energy_mw
        data_type: decimal(22,3)
        description: '{{ doc("msrs_da_cond_energy_mw") }}'
      - name: da_cond_energy_cost
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_cond_energy_cost") }}'
      - name: da_cond_startup_cost
        data_type: decimal(22,6)
        description: '{{ doc("msrs_da_cond_startup_cost") }}'
      - name: da_sync_res_opp_cost
        data_type: decimal(22,9)
        description: '{{ doc("msrs_da_sync_res_opp_cost") }}'
      - name: version
        data_type: string
        description: '{{ doc("msrs_version") }}'
