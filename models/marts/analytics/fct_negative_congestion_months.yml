models:
  - name: fct_negative_congestion_months
    description: >-
      One row per account and month with a negative_congestion row, whether or not DaORCong shows it.
    data_tests:
      - unique_key:
          arguments: {columns: [customer_id, month]}
          config: {enabled: true}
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
      - {name: mth_total_pjm_load_plus_exports_is_published, description: '{{ doc("msrs_mth_total_pjm_load_plus_exports_is_published") }}'}
      - {name: days_with_totals, description: '{{ doc("msrs_days_with_totals") }}'}
      - {name: is_estimate, description: '{{ doc("msrs_is_estimate") }}'}
      - {name: is_reported, description: '{{ doc("msrs_is_reported") }}'}
      - {name: version, description: '{{ doc("msrs_version") }}'}
