# The one description of this report. docs/add-a-report.md explains the keys under meta.

models:
  - name: rpt_da_negative_congestion_summary
    description: >-
      One row per account and month where 1370.02 is above zero. PJM's Day-Ahead Operating Reserve for Negative
      Congestion Summary (DaORCong).
    config:
      meta:
        abbreviation: DaORCong
        title: Day-Ahead Operating Reserve for Negative Congestion Summary
        short_name: Day-Ahead Operating Reserves for Negative Congestion Summary
        position: 5
        fact: fct_negative_congestion_months
        period: month
        computed_in: int_negative_congestion_charges
        filter: 1370.02 is above zero
        sums_days_of: ORCh
        line_items:
          - line_item: 1370
            note_if_absent: Line 1370 may include negative congestion.
    data_tests:
      - has_its_precisions
      - unique_key:
          arguments: {columns: [customer_id, month]}
    columns:
      - name: customer_id
        data_type: integer
        description: '{{ doc("msrs_customer_id") }}'
        config: {meta: {csv_name: Customer ID, number: '4000.01', key: true}}
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_accounts')", field: customer_id}
      - name: customer_code
        data_type: varchar(6)
        description: '{{ doc("msrs_customer_code") }}'
        config: {meta: {csv_name: Customer Code, number: '4000.02'}}
      - name: month
        data_type: date
        description: '{{ doc("msrs_month") }}'
        config: {meta: {csv_name: Month, number: '4000.03', key: true, kind: month}}
      - name: tot_neg_ex_cong
        data_type: decimal(22,2)
        description: '{{ doc("msrs_tot_neg_ex_cong") }}'
        config:
          meta:
            csv_name: Total Negative Excess Congestion ($)
            number: '1370.30'
            unit: dollars
            pjm_wide: true
            from: {input: negative_congestion}
      - name: mth_load_plus_exports
        data_type: decimal(22,3)
        description: '{{ doc("msrs_mth_load_plus_exports") }}'
        config:
          meta:
            csv_name: DA Load Plus Exports (MWh)
            number: '1370.14'
            unit: quantity
            month_of: [da_load, da_opres_exports]
      - name: mth_total_pjm_load_plus_exports
        data_type: decimal(22,3)
        description: '{{ doc("msrs_mth_total_pjm_load_plus_exports") }}'
        config:
          meta:
            csv_name: Total PJM DA Load Plus Exports (MWh)
            number: '1370.15'
            unit: quantity
            pjm_wide: true
            month_of: [total_pjm_da_load_plus_exports]
            ceiling_of: [mth_load_plus_exports]
            from: {input: negative_congestion}
      - name: da_opres_charge
        data_type: decimal(22,2)
        description: '{{ doc("msrs_da_opres_charge") }}'
        config:
          meta:
            csv_name: DA Operating Reserve Charge ($)
            number: '1370.01'
            unit: dollars
            month_of: [da_opres_charge]
      - name: neg_cong_da_opres_ch
        data_type: decimal(22,2)
        description: '{{ doc("msrs_neg_cong_da_opres_ch") }}'
        config:
          meta:
            csv_name: DA Operating Reserve Negative Congestion Charge ($)
            number: '1370.02'
            unit: dollars
            formulas:
              - formula: 1370.30 × 1370.14 / 1370.15
            line_item: 1370
      - name: version
        data_type: varchar(12)
        description: '{{ doc("msrs_version") }}'
        config: {meta: {csv_name: Version, number: '4000.07'}}
