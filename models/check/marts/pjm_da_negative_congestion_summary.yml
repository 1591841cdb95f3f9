models:
  - name: pjm_da_negative_congestion_summary
    description: >-
      One row per account and month of DaORCong, as PJM printed it. Where several downloads cover a month, it holds
      the one with the highest Version, and then the one created last.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, month]}
    columns:
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: customer_code, data_type: string, description: '{{ doc("msrs_customer_code") }}'}
      - {name: month, data_type: date, description: '{{ doc("msrs_month") }}'}
      - {name: tot_neg_ex_cong, data_type: "decimal(22,2)", description: '{{ doc("msrs_tot_neg_ex_cong") }}'}
      - {name: mth_load_plus_exports, data_type: "decimal(22,3)", description: '{{ doc("msrs_mth_load_plus_exports") }}'}
      - {name: mth_total_pjm_load_plus_exports, data_type: "decimal(22,3)", description: '{{ doc("msrs_mth_total_pjm_load_plus_exports") }}'}
      - {name: da_opres_charge, data_type: "decimal(22,2)", description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: neg_cong_da_opres_ch, data_type: "decimal(22,2)", description: '{{ doc("msrs_neg_cong_da_opres_ch") }}'}
      - {name: version, data_type: string, description: '{{ doc("msrs_version") }}'}
      - {name: file, data_type: string, description: '{{ doc("msrs_file") }}'}
      - {name: line, data_type: bigint, description: '{{ doc("msrs_line") }}'}
      - {name: created_at, data_type: timestamp, description: '{{ doc("msrs_created_at") }}'}
