unit_tests:
  - name: dasr_demand_difference_has_a_floor
    model: int_dasr_demand_differences
    description: Reconciliation energy counts as load, and negative demand is a difference.
    overrides: {macros: {checking: false}}
    given:
      - input: ref('pjm_msrs', 'int_dasr_determinants')
        format: csv
        rows: |
          customer_id,rt_load,dasr_load_reconciliation_energy,dasr_demand
          1,100,5,95
          2,200,0,250
          3,0,0,-20
    expect:
      rows:
        - {customer_id: 1, dasr_demand_difference: 10}
        - {customer_id: 2, dasr_demand_difference: 0}
        - {customer_id: 3, dasr_demand_difference: 20}

  - name: dasr_obligations_with_a_demand_difference
    model: int_dasr_obligations
    description: Base reserve is shared by load, and additional reserve by demand difference.
    overrides: {macros: {checking: false}}
    given:
      - input: ref('pjm_msrs', 'int_dasr_demand_differences')
        format: csv
        rows: |
          scenario,customer_id,hour_id,rt_load,dasr_demand_difference,bilateral_dasr_sales,bilateral_dasr_purchases,cleared_dasr_mwh
          inputs,1,1,100,10,7,0,0
          inputs,2,1,200,0,0,61,0
          inputs,3,1,0,20,0,0,0
      - input: ref('pjm_msrs', 'int_dasr_market')
        format: csv
        rows: |
          scenario,hour_id,whole_market,tot_pjm_clrd_base_dasr_mwh,tot_pjm_clrd_additional_dasr_mwh
          inputs,1,true,90,30
    expect:
      rows:
        # 90 x 100 / 300 = 30, and 7 sold; 30 x 10 / 30 = 10
        - {customer_id: 1, hour_id: 1, dasr_demand_difference: 10, base_dasr_obligation: 30,
           adjusted_base_dasr_oblig: 37, additional_dasr_obligation: 10}
        # The floor: 60 - 61 bought
        - {customer_id: 2, hour_id: 1, dasr_demand_difference: 0, base_dasr_obligation: 60,
           adjusted_base_dasr_oblig: 0, additional_dasr_obligation: 0}
        - {customer_id: 3, hour_id: 1, dasr_demand_difference: 20, base_dasr_obligation: 0,
           adjusted_base_dasr_oblig: 0, additional_dasr_obligation: 20}

  - name: dasr_obligations_with_no_demand_difference
    model: int_dasr_obligations
    description: When 1365.24 is 0, the additional reserve is shared as base reserve.
    overrides: {macros: {checking: false}}
    given:
      - input: ref('pjm_msrs', 'int_dasr_demand_differences')
        format: csv
        rows: |
          scenario,customer_id,hour_id,rt_load,dasr_demand_difference,bilateral_dasr_sales,bilateral_dasr_purchases,cleared_dasr_mwh
          inputs,1,1,100,0,0,0,0
          inputs,2,1,600,0,0,0,0
      - input: ref('pjm_msrs', 'int_dasr_market')
        format: csv
        rows: |
          scenario,hour_id,whole_market,tot_pjm_clrd_base_dasr_mwh,tot_pjm_clrd_additional_dasr_mwh
          inputs,1,true,90,30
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
    overrides: {macros: {checking: false}}
    given:
      - input: ref('pjm_msrs', 'int_dasr_demand_differences')
        format: csv
        rows: |
          scenario,customer_id,hour_id,rt_load,dasr_demand_difference,bilateral_dasr_sales,bilateral_dasr_purchases,cleared_dasr_mwh
          inputs,1,1,100,10,0,0,0.5
          published,2,1,100,10,0,0,0.5
          unknown,3,1,100,10,0,0,0.5
      - input: ref('pjm_msrs', 'int_dasr_market')
        format: csv
        rows: |
          scenario,hour_id,whole_market,tot_pjm_clrd_base_dasr_mwh,tot_pjm_clrd_additional_dasr_mwh,dasrmcp,published_total_pjm_rt_load,published_total_pjm_dasr_demand_difference
          inputs,1,true,90,30,2.01,1000,60
          published,1,false,90,30,2.01,1000,60
          unknown,1,false,90,30,2.01,,
    expect:
      rows:
        # 90 x 100 / 1000; 30 x 10 / 60; 2.01 x 0.5 = 1.005
        - {customer_id: 1, adjusted_base_dasr_oblig: 9, additional_dasr_obligation: 5, dasr_credit: '1.01'}
        - {customer_id: 2, adjusted_base_dasr_oblig: 9, additional_dasr_obligation: 5, dasr_credit: '1.01'}
        - {customer_id: 3, adjusted_base_dasr_oblig: null, additional_dasr_obligation: null, dasr_credit: '1.01'}

  - name: dasr_charges_share_the_credits
    model: int_dasr_charges
    description: Pennies are not forced to balance, a half cent rounds up, and an hour with no money is filtered.
    overrides: {macros: {checking: false}}
    given:
      - input: ref('pjm_msrs', 'int_dasr_obligations')
        format: csv
        rows: |
          scenario,customer_id,hour_id,adjusted_base_dasr_oblig,additional_dasr_obligation,dasr_credit,dasr_load_reconciliation_energy
          inputs,1,1,1,0,100,0
          inputs,2,1,1,0,0,0
          inputs,3,1,0,1,0,0
          inputs,1,2,1,0,2.01,0
          inputs,2,2,1,0,0,0
          inputs,1,3,0,0,0,0
          inputs,2,3,0,0,0,-1
      - input: ref('pjm_msrs', 'int_dasr_market')
        format: csv
        rows: |
          scenario,hour_id,whole_market
          inputs,1,true
          inputs,2,true
          inputs,3,true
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
    description: A row that is not reported bills nothing.
    overrides: {macros: {checking: false}}
    given:
      - input: ref('pjm_msrs', 'int_dasr_charges')
        rows:
          - {scenario: inputs, customer_id: 1, hour_id: 1, is_reported: true,
             base_dasr_charge: 10, additional_dasr_charge: '0.25', dasr_credit: 3}
          - {scenario: inputs, customer_id: 2, hour_id: 1, is_reported: false,
             base_dasr_charge: 99, additional_dasr_charge: 0, dasr_credit: 0}
      - input: ref('pjm_msrs', 'int_dasr_result_issues')
        rows: []
      - input: ref('pjm_msrs', 'int_hours')
        rows:
          - {hour_id: 1, operating_date: '2021-11-30'}
    expect:
      rows:
        - {scenario: inputs, customer_id: 1, operating_date: '2021-11-30', line_item: 1365, amount: '10.25'}
        - {scenario: inputs, customer_id: 1, operating_date: '2021-11-30', line_item: 2365, amount: 3}
