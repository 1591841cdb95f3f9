unit_tests:
  - name: a_finding_clears_only_if_it_could_have_been_found
    model: chk_tracked_findings
    given:
      - input: ref('pjm_msrs', 'chk_current_findings')
        format: csv
        rows: |
          finding_id,cause,amount,day_labels
          appeared,input,5,
          same,input,5,
          moved,input,6,
          fewer_days,bill,2,11/01/2021
      - input: ref('pjm_msrs', 'chk_earlier_findings')
        format: csv
        rows: |
          finding_id,cause,whole_amount,day_labels,could_be_found,awaits_download,is_against_inputs
          same,input,5,,true,false,false
          moved,input,5,,true,false,false
          fewer_days,bill,5,11/01/2021 11/02/2021,false,false,false
          gone,input,5,,true,false,false
          unseen,input,5,,false,false,false
      - input: ref('pjm_msrs', 'chk_corrections')
        rows: [{finding_id: gone, cleared_by: restatement}, {finding_id: unseen, cleared_by: restatement}]
      - {input: "ref('pjm_msrs', 'int_settings')", rows: [{tolerance: 0.01}]}
      - {input: "ref('pjm_msrs', 'chk_downloads')", rows: []}
      - {input: "ref('pjm_msrs', 'chk_printed_days')", rows: []}
      - {input: "ref('pjm_msrs', 'chk_bills')", rows: []}
    expect:
      format: csv
      rows: |
        finding_id,state,amount,whole_amount,cleared_by
        appeared,new,5,5,
        same,open,5,5,
        moved,changed,6,6,
        fewer_days,open,2,5,
        gone,cleared,5,5,restatement
        unseen,kept,5,5,

  - name: an_acceptance_holds_for_its_amount_and_leaves_its_consequences
    model: chk_findings
    given:
      - input: ref('pjm_msrs', 'chk_tracked_findings')
        format: csv
        rows: |
          finding_id,state,report,customer_id,period,cause,amount,whole_amount
          accepted,open,A,1,11/01/2021,input,5,5
          its_consequence,open,A,2,11/01/2021,carried,-1,-1
          lapsed,changed,A,1,11/02/2021,input,6,6
          that_ones_consequence,open,A,2,11/02/2021,carried,-1,-1
          not_for_pjm,new,,1,11/01/2021,not_downloaded,9,9
          waiting,kept,A,1,11/03/2021,input,5,5
      - input: ref('pjm_msrs', 'chk_notes')
        rows:
          - {finding_id: accepted, decision: Accepted, amount: 5}
          - {finding_id: lapsed, decision: accepted, amount: 5}
    expect:
      format: csv
      rows: |
        finding_id,decision,is_outstanding,follows_accepted,dispute_number
        accepted,accepted,false,false,
        its_consequence,,true,true,1
        lapsed,,true,false,1
        that_ones_consequence,,true,false,1
        not_for_pjm,,true,false,

  - name: a_balance_follows_the_money_through_each_stage
    model: chk_balances
    description: Each account has a line of $100 too much. The last one's is a credit, on which that is owed to PJM.
    given:
      - input: ref('pjm_msrs', 'chk_findings')
        format: csv
        rows: |
          customer_id,month,line_item,report,cause,state,amount,decision,is_outstanding
          1,2021-11-01,1370,A,input,new,100,,true
          2,2021-11-01,1370,A,input,open,100,disputed,true
          3,2021-11-01,1370,A,input,open,100,accepted,false
          4,2021-11-01,1370,A,input,cleared,100,,false
          5,2021-11-01,1370,,unpaid,new,100,,true
          7,2021-11-01,2365,A,input,new,100,,true
      - input: ref('pjm_msrs', 'chk_awaited_adjustments')
        format: csv
        rows: |
          customer_id,month,line_item,amount,is_overdue
          4,2021-11-01,1370,100,false
          5,2021-11-01,1370,100,true
      - input: ref('pjm_msrs', 'chk_lines')
        format: csv
        rows: |
          customer_id,month,line_item,adjustment_count,own_adjustments,is_comparable,is_summed,has_gaps
          1,2021-11-01,1370,0,0,true,false,false
          2,2021-11-01,1370,1,0,true,false,false
          3,2021-11-01,1370,0,0,true,false,false
          4,2021-11-01,1370,0,0,true,false,false
          5,2021-11-01,1370,0,0,true,false,false
          6,2021-11-01,1370,1,0,true,false,false
          7,2021-11-01,2365,0,0,true,false,false
      - input: ref('pjm_msrs', 'chk_line_outcomes')
        rows:
          - {customer_id: 2, month: '2021-11-01', line_item: 1370, paid: -60, left_over: 0}
          - {customer_id: 6, month: '2021-11-01', line_item: 1370, paid: -100, left_over: 0}
      - {input: "ref('pjm_msrs', 'chk_line_splits')", rows: []}
      - {input: "ref('pjm_msrs', 'chk_reported_months')", rows: []}
      - {input: "ref('pjm_msrs', 'chk_bill_lines')", rows: []}
      - {input: "ref('pjm_msrs', 'chk_file_titles')", rows: []}
    expect:
      format: csv
      rows: |
        customer_id,stage,owed,asked
        1,to_dispute,100,100
        2,disputed,40,40
        3,accepted,0,0
        4,restated,100,0
        5,overdue,100,100
        6,paid,0,0
        7,to_dispute,-100,-100
