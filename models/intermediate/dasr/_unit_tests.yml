unit_tests:
  - name: dasr_obligations_with_a_demand_difference
    model: int_dasr_obligations
    description: Base reserve is shared by load, and additional reserve by demand difference.
    given:
      - input: ref('pjm_msrs', 'int_dasr_determinants')
        rows:
          - {origin: inputs, whole_market: true, customer_id: 1, hour_id: 1, rt_load: 100,
             dasr_load_reconciliation_energy: 5, dasr_demand: 95, bilateral_dasr_sales: 7, bilateral_dasr_purchases: 0,
             tot_pjm_clrd_base_dasr_mwh: 90, tot_pjm_clrd_additional_dasr_mwh: 30}
          - {origin: inputs, whole_market: true, customer_id: 2, hour_id: 1, rt_load: 200,
             dasr_load_reconciliation_energy: 0, dasr_demand: 250, bilateral_dasr_sales: 0, bilateral_dasr_purchases: 61,
             tot_pjm_clrd_base_dasr_mwh: 90, tot_pjm_clrd_additional_dasr_mwh: 30}
          - {origin: inputs, whole_market: true, customer_id: 3, hour_id: 1, rt_load: 0,
             dasr_load_reconciliation_energy: 0, dasr_demand: -20, bilateral_dasr_sales: 0, bilateral_dasr_purchases: 0,
             tot_pjm_clrd_base_dasr_mwh: 90, tot_pjm_clrd_additional_dasr_mwh: 30}
    expect:
      rows:
        # 100 + 5 - 95 = 10; 90 x 100 / 300 = 30, and 7 sold; 30 x 10 / 30 = 10
        - {customer_id: 1, hour_id: 1, dasr_demand_difference: 10, base_dasr_obligation: 30,
           adjusted_base_dasr_oblig: 37, additional_dasr_obligation: 10}
        # Both floors: 200 - 250, and 60 - 61 bought
        - {customer_id: 2, hour_id: 1, dasr_demand_difference: 0, base_dasr_obligation: 60,
           adjusted_base_dasr_oblig: 0, additional_dasr_obligation: 0}
        # Negative demand is a difference
        - {customer_id: 3, hour_id: 1, dasr_demand_difference: 20, base_dasr_obligation: 0,
           adjusted_base_dasr_oblig: 0, additional_dasr_obligation: 20}

  - name: dasr_obligations_with_no_demand_difference
    model: int_dasr_obligations
    description: When 1365.24 is 0, the additional reserve is shared as base reserve.
    given:
      - input: ref('pjm_msrs', 'int_dasr_determinants')
        rows:
          - {origin: inputs, whole_market: true, customer_id: 1, hour_id: 1, rt_load: 100,
             dasr_load_reconciliation_energy: 0, dasr_demand: 100, bilateral_dasr_sales: 0, bilateral_dasr_purchases: 0,
             tot_pjm_clrd_base_dasr_mwh: 90, tot_pjm_clrd_additional_dasr_mwh: 30}
          - {origin: inputs, whole_market: true, customer_id: 2, hour_id: 1, rt_load: 600,
             dasr_load_reconciliation_energy: 0, dasr_demand: 700, bilateral_dasr_sales: 0, bilateral_dasr_purchases: 0,
             tot_pjm_clrd_base_dasr_mwh: 90, tot_pjm_clrd_additional_dasr_mwh: 30}
    expect:
      rows:
        # 120 x 100 / 700
        - {customer_id: 1, hour_id: 1, dasr_demand_difference: 0, base_dasr_obligation: '17.142857143',
           adjusted_base_dasr_oblig: '17.142857143', additional_dasr_obligation: 0}
        - {customer_id: 2, hour_id: 1, dasr_demand_difference: 0, base_dasr_obligation: '102.857142857',
           adjusted_base_dasr_oblig: '102.857142857', additional_dasr_obligation: 0}

  - name: dasr_obligations_take_published_totals
    model: int_dasr_obligations
    description: A published total is used, and one that is absent is summed only in a whole market.
    given:
      - input: ref('pjm_msrs', 'int_dasr_determinants')
        rows:
          - {origin: inputs, whole_market: true, customer_id: 1, hour_id: 1, rt_load: 100, dasr_demand: 90,
             dasr_load_reconciliation_energy: 0, bilateral_dasr_sales: 0, bilateral_dasr_purchases: 0,
             tot_pjm_clrd_base_dasr_mwh: 90, tot_pjm_clrd_additional_dasr_mwh: 30, dasrmcp: '2.01',
             cleared_dasr_mwh: '0.5', published_rt_load: 1000, published_demand_difference: 60}
          - {origin: download, whole_market: false, customer_id: 2, hour_id: 1, rt_load: 100, dasr_demand: 90,
             dasr_load_reconciliation_energy: 0, bilateral_dasr_sales: 0, bilateral_dasr_purchases: 0,
             tot_pjm_clrd_base_dasr_mwh: 90, tot_pjm_clrd_additional_dasr_mwh: 30, dasrmcp: '2.01',
             cleared_dasr_mwh: '0.5', published_rt_load: 1000, published_demand_difference: 60}
          - {origin: download, whole_market: false, customer_id: 3, hour_id: 1, rt_load: 100, dasr_demand: 90,
             dasr_load_reconciliation_energy: 0, bilateral_dasr_sales: 0, bilateral_dasr_purchases: 0,
             tot_pjm_clrd_base_dasr_mwh: 90, tot_pjm_clrd_additional_dasr_mwh: 30, dasrmcp: '2.01',
             cleared_dasr_mwh: '0.5'}
    expect:
      rows:
        # 90 x 100 / 1000; 30 x 10 / 60; 2.01 x 0.5 = 1.005
        - {customer_id: 1, adjusted_base_dasr_oblig: 9, additional_dasr_obligation: 5, dasr_credit: '1.01'}
        - {customer_id: 2, adjusted_base_dasr_oblig: 9, additional_dasr_obligation: 5, dasr_credit: '1.01'}
        - {customer_id: 3, adjusted_base_dasr_oblig: null, additional_dasr_obligation: null, dasr_credit: '1.01'}

  - name: dasr_charges_share_the_credits
    model: int_dasr_charges
    description: Pennies are not forced to balance, a half cent rounds up, and an hour with no money is filtered.
    given:
      - input: ref('pjm_msrs', 'int_dasr_obligations')
        rows:
          - {origin: inputs, whole_market: true, customer_id: 1, hour_id: 1, adjusted_base_dasr_oblig: 1,
             additional_dasr_obligation: 0, dasr_credit: 100, dasr_load_reconciliation_energy: 0}
          - {origin: inputs, whole_market: true, customer_id: 2, hour_id: 1, adjusted_base_dasr_oblig: 1,
             additional_dasr_obligation: 0, dasr_credit: 0, dasr_load_reconciliation_energy: 0}
          - {origin: inputs, whole_market: true, customer_id: 3, hour_id: 1, adjusted_base_dasr_oblig: 0,
             additional_dasr_obligation: 1, dasr_credit: 0, dasr_load_reconciliation_energy: 0}
          - {origin: inputs, whole_market: true, customer_id: 1, hour_id: 2, adjusted_base_dasr_oblig: 1,
             additional_dasr_obligation: 0, dasr_credit: '2.01', dasr_load_reconciliation_energy: 0}
          - {origin: inputs, whole_market: true, customer_id: 2, hour_id: 2, adjusted_base_dasr_oblig: 1,
             additional_dasr_obligation: 0, dasr_credit: 0, dasr_load_reconciliation_energy: 0}
          - {origin: inputs, whole_market: true, customer_id: 1, hour_id: 3, adjusted_base_dasr_oblig: 0,
             additional_dasr_obligation: 0, dasr_credit: 0, dasr_load_reconciliation_energy: 0}
          - {origin: inputs, whole_market: true, customer_id: 2, hour_id: 3, adjusted_base_dasr_oblig: 0,
             additional_dasr_obligation: 0, dasr_credit: 0, dasr_load_reconciliation_energy: -1}
    expect:
      rows:
        # $100 among three is $99.99
        - {customer_id: 1, hour_id: 1, dasr_credit: 100, base_dasr_charge: '33.33', additional_dasr_charge: 0,
           is_reported: true}
        - {customer_id: 2, hour_id: 1, dasr_credit: 0, base_dasr_charge: '33.33', additional_dasr_charge: 0,
           is_reported: true}
        - {customer_id: 3, hour_id: 1, dasr_credit: 0, base_dasr_charge: 0, additional_dasr_charge: '33.33',
           is_reported: true}
        # $2.01 x 1 / 2 = 1.005
        - {customer_id: 1, hour_id: 2, dasr_credit: '2.01', base_dasr_charge: '1.01', additional_dasr_charge: 0,
           is_reported: true}
        - {customer_id: 2, hour_id: 2, dasr_credit: 0, base_dasr_charge: '1.01', additional_dasr_charge: 0,
           is_reported: true}
        # Nothing to allocate over a zero total; reconciliation alone keeps a row
        - {customer_id: 1, hour_id: 3, dasr_credit: 0, base_dasr_charge: 0, additional_dasr_charge: 0,
           is_reported: false}
        - {customer_id: 2, hour_id: 3, dasr_credit: 0, base_dasr_charge: 0, additional_dasr_charge: 0,
           is_reported: true}

  - name: dasr_bills_both_charges_on_one_line
    model: int_dasr_line_items
    description: A row with no totals bills nothing, and a blank of PJM's leaves the rest of its row.
    given:
      - input: ref('pjm_msrs', 'int_dasr_charges')
        rows:
          - {origin: inputs, customer_id: 1, hour_id: 1, has_totals: true, is_reported: true,
             base_dasr_charge: 10, additional_dasr_charge: '0.25', dasr_credit: 3}
          - {origin: inputs, customer_id: 2, hour_id: 1, has_totals: false, is_reported: true,
             base_dasr_charge: 99, additional_dasr_charge: 0, dasr_credit: 0}
      - input: ref('pjm_msrs', 'stg_pjm_dasr_summary')
        rows:
          - {customer_id: 1, hour_id: 1, source_row: 1, base_dasr_charge: 11, dasr_credit: 3}
      - input: ref('pjm_msrs', 'int_dasr_skipped_rows')
        rows: []
      - input: ref('pjm_msrs', 'int_dasr_result_issues')
        rows: []
      - input: ref('pjm_msrs', 'int_hours')
        rows:
          - {hour_id: 1, operating_date: '2021-11-30'}
    expect:
      rows:
        - {origin: inputs, customer_id: 1, operating_date: '2021-11-30', line_item: 1365, amount: '10.25'}
        - {origin: inputs, customer_id: 1, operating_date: '2021-11-30', line_item: 2365, amount: 3}
        - {origin: pjm, customer_id: 1, operating_date: '2021-11-30', line_item: 1365, amount: 11}
        - {origin: pjm, customer_id: 1, operating_date: '2021-11-30', line_item: 2365, amount: 3}
