models:
  - name: rpt_dasr_summary
    description: >-
      One row per account and hour where 1365.01, 1365.02, 2365.20 or 3000.77 is not zero.
      PJM's Day-ahead Scheduling Reserve Summary (DASRChCr).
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
      - name: tot_pjm_clrd_base_dasr_mwh
        data_type: decimal(22,3)
        description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'
      - name: rt_load
        data_type: decimal(22,6)
        description: '{{ doc("msrs_rt_load") }}'
      - name: total_pjm_rt_load
        data_type: decimal(22,6)
        description: '{{ doc("msrs_total_pjm_rt_load") }}'
      - name: base_dasr_obligation
        data_type: decimal(22,9)
        description: '{{ doc("msrs_base_dasr_obligation") }}'
      - name: bilateral_dasr_sales
        data_type: decimal(11,3)
        description: '{{ doc("msrs_bilateral_dasr_sales") }}'
      - name: bilateral_dasr_purchases
        data_type: decimal(11,3)
        description: '{{ doc("msrs_bilateral_dasr_purchases") }}'
      - name: adjusted_base_dasr_oblig
        data_type: decimal(22,9)
        description: '{{ doc("msrs_adjusted_base_dasr_oblig") }}'
      - name: tot_pjm_base_adj_dasr_oblig
        data_type: decimal(22,9)
        description: '{{ doc("msrs_tot_pjm_base_adj_dasr_oblig") }}'
      - name: tot_pjm_clrd_additional_dasr_mwh
        data_type: decimal(22,3)
        description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'
      - name: dasr_demand
        data_type: decimal(22,3)
        description: '{{ doc("msrs_dasr_demand") }}'
      - name: dasr_load_reconciliation_energy
        data_type: decimal(22,6)
        description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'
      - name: dasr_demand_difference
        data_type: decimal(25,6)
        description: '{{ doc("msrs_dasr_demand_difference") }}'
      - name: total_pjm_dasr_demand_difference
        data_type: decimal(25,6)
        description: '{{ doc("msrs_total_pjm_dasr_demand_difference") }}'
      - name: additional_dasr_obligation
        data_type: decimal(25,6)
        description: '{{ doc("msrs_additional_dasr_obligation") }}'
      - name: tot_pjm_additional_dasr_oblig
        data_type: decimal(25,6)
        description: '{{ doc("msrs_tot_pjm_additional_dasr_oblig") }}'
      - name: total_pjm_dasr_credits
        data_type: decimal(22,2)
        description: '{{ doc("msrs_total_pjm_dasr_credits") }}'
      - name: base_dasr_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_base_dasr_charge") }}'
      - name: additional_dasr_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_additional_dasr_charge") }}'
      - name: dasrmcp
        data_type: decimal(22,3)
        description: '{{ doc("msrs_dasrmcp") }}'
      - name: cleared_dasr_mwh
        data_type: decimal(22,3)
        description: '{{ doc("msrs_cleared_dasr_mwh") }}'
      - name: dasr_credit
        data_type: decimal(22,2)
        description: '{{ doc("msrs_dasr_credit") }}'
      - name: version
        data_type: string
        description: '{{ doc("msrs_version") }}'
