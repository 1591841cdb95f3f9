models:
  - name: pjm_da_negative_congestion_summary
    description: >-
      One row per account and month of the DaORCong downloads that stand, as PJM printed it.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, month]}
    columns:
      - name: customer_id
        description: '{{ doc("msrs_customer_id") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: month, description: '{{ doc("msrs_month") }}'}
      - {name: tot_neg_ex_cong, description: '{{ doc("msrs_tot_neg_ex_cong") }}'}
      - {name: mth_load_plus_exports, description: '{{ doc("msrs_mth_load_plus_exports") }}'}
      - {name: mth_total_pjm_load_plus_exports, description: '{{ doc("msrs_mth_total_pjm_load_plus_exports") }}'}
      - {name: da_opres_charge, description: '{{ doc("msrs_da_opres_charge") }}'}
      - {name: neg_cong_da_opres_ch, description: '{{ doc("msrs_neg_cong_da_opres_ch") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: created_at, description: '{{ doc("msrs_created_at") }}'}
