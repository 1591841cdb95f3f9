exposures:
  - name: msrs_dashboard
    label: msrs dashboard
    type: dashboard
    description: The overview, the online reports, the variances, the bill tie-out and the changes between labels.
    owner: {name: pjm-msrs maintainers}
    depends_on:
      - ref('pjm_msrs', 'fct_daily_line_items')
      - ref('pjm_msrs', 'fct_verdict')
      - ref('pjm_msrs', 'fct_variances')
      - ref('pjm_msrs', 'fct_bill_tie_out')
      - ref('pjm_msrs', 'fct_resettlements')
      - ref('pjm_msrs', 'input_issues')
      - &dasr ref('pjm_msrs', 'rpt_dasr_summary')
      - &da_sync ref('pjm_msrs', 'rpt_da_sync_reserve_credits')
      - &opres ref('pjm_msrs', 'rpt_operating_reserve_charge_summary')
      - &legacy ref('pjm_msrs', 'rpt_operating_reserve_charge_summary_legacy')
      - &congestion ref('pjm_msrs', 'rpt_da_negative_congestion_summary')
      - &tier2 ref('pjm_msrs', 'rpt_load_response_tier2_credits')

  - name: msrs_export
    label: msrs export
    type: application
    description: MSRS-style CSV and XML files, and Parquet for BI tools.
    owner: {name: pjm-msrs maintainers}
    depends_on:
      - *dasr
      - *da_sync
      - *opres
      - *legacy
      - *congestion
      - *tier2
      - ref('pjm_msrs', 'fct_billing_line_items')
      - ref('pjm_msrs', 'fct_dasr_hours')
      - ref('pjm_msrs', 'fct_da_sync_hours')
      - ref('pjm_msrs', 'fct_tier2_hours')
      - ref('pjm_msrs', 'fct_opres_days')
      - ref('pjm_msrs', 'fct_negative_congestion_months')
      - ref('pjm_msrs', 'fct_restatements')
      - ref('pjm_msrs', 'fct_daily_tie_out')
      - ref('pjm_msrs', 'fct_other_report_cells')
