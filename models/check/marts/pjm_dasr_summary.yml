models:
  - name: pjm_dasr_summary
    description: >-
      One row per account and hour of DASRChCr, as PJM printed it. Where several downloads cover a day, it holds the
      one with the highest Version, and then the one created last.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, hour_id]}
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
      - {name: tot_pjm_clrd_base_dasr_mwh, data_type: "decimal(22,3)", description: '{{ doc("msrs_tot_pjm_clrd_base_dasr_mwh") }}'}
      - {name: rt_load, data_type: "decimal(22,6)", description: '{{ doc("msrs_rt_load") }}'}
      - {name: total_pjm_rt_load, data_type: "decimal(22,6)", description: '{{ doc("msrs_total_pjm_rt_load") }}'}
      - {name: base_dasr_obligation, data_type: "decimal(22,9)", description: '{{ doc("msrs_base_dasr_obligation") }}'}
      - {name: bilateral_dasr_sales, data_type: "decimal(11,3)", description: '{{ doc("msrs_bilateral_dasr_sales") }}'}
      - {name: bilateral_dasr_purchases, data_type: "decimal(11,3)", description: '{{ doc("msrs_bilateral_dasr_purchases") }}'}
      - {name: adjusted_base_dasr_oblig, data_type: "decimal(22,9)", description: '{{ doc("msrs_adjusted_base_dasr_oblig") }}'}
      - {name: tot_pjm_base_adj_dasr_oblig, data_type: "decimal(22,9)", description: '{{ doc("msrs_tot_pjm_base_adj_dasr_oblig") }}'}
      - {name: tot_pjm_clrd_additional_dasr_mwh, data_type: "decimal(22,3)", description: '{{ doc("msrs_tot_pjm_clrd_additional_dasr_mwh") }}'}
      - {name: dasr_demand, data_type: "decimal(22,3)", description: '{{ doc("msrs_dasr_demand") }}'}
      - {name: dasr_load_reconciliation_energy, data_type: "decimal(22,6)", description: '{{ doc("msrs_dasr_load_reconciliation_energy") }}'}
      - {name: dasr_demand_difference, data_type: "decimal(25,6)", description: '{{ doc("msrs_dasr_demand_difference") }}'}
      - {name: total_pjm_dasr_demand_difference, data_type: "decimal(25,6)", description: '{{ doc("msrs_total_pjm_dasr_demand_difference") }}'}
      - {name: additional_dasr_obligation, data_type: "decimal(25,6)", description: '{{ doc("msrs_additional_dasr_obligation") }}'}
      - {name: tot_pjm_additional_dasr_oblig, data_type: "decimal(25,6)", description: '{{ doc("msrs_tot_pjm_additional_dasr_oblig") }}'}
      - {name: total_pjm_dasr_credits, data_type: "decimal(22,2)", description: '{{ doc("msrs_total_pjm_dasr_credits") }}'}
      - {name: base_dasr_charge, data_type: "decimal(22,2)", description: '{{ doc("msrs_base_dasr_charge") }}'}
      - {name: additional_dasr_charge, data_type: "decimal(22,2)", description: '{{ doc("msrs_additional_dasr_charge") }}'}
      - {name: dasrmcp, data_type: "decimal(22,3)", description: '{{ doc("msrs_dasrmcp") }}'}
      - {name: cleared_dasr_mwh, data_type: "decimal(22,3)", description: '{{ doc("msrs_cleared_dasr_mwh") }}'}
      - {name: dasr_credit, data_type: "decimal(22,2)", description: '{{ doc("msrs_dasr_credit") }}'}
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
