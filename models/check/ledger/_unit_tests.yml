# Each account is one case, on line 1370 of one month.
unit_tests:
  - name: a_line_is_split_in_the_same_steps_whatever_happened
    model: chk_line_splits
    given:
      - input: ref('pjm_msrs', 'chk_lines')
        rows:
          - &line {
            customer_id: 1, billed: 1000.01, ours: 1000, allowance: 0.01, has_statement: true,
            not_covered: 0, monthly_without_report: 0, steps: 0, report_gap: 0, rounding: 0, added: 0,
            compared_adjustments: 0, restated_since_original: 0, restated_since_nearest: 0, unbilled_restated: 0,
            in_findings: 0, above_ours: 0, in_accepted: 0, month: '2021-11-01', line_item: 1370, has_wrong_day: false,
            is_summed: false, has_gaps: false, lacks_steps: false, agrees_with_earlier: false, awaits_adjustment: false
          }
          - {<<: *line, customer_id: 2, billed: 1050}
          - {<<: *line, customer_id: 3, billed: 1010, ours: 900, restated_since_original: 100}
          - &found {<<: *line, customer_id: 4, ours: 900, report_gap: 100, in_findings: 100, above_ours: 100,
                    billed: 940, compared_adjustments: -60}
          - {<<: *found, customer_id: 5, billed: 870, compared_adjustments: -130}
          - {<<: *found, customer_id: 6, billed: 1025, compared_adjustments: 25}
          - {<<: *line, customer_id: 7, billed: 1050, is_summed: true}
          - {<<: *line, customer_id: 8, billed: 1050, has_gaps: true}
          - {<<: *line, customer_id: 9, billed: 1050}
          - {<<: *line, customer_id: 10, billed: 1000, has_wrong_day: true}
          - {<<: *line, customer_id: 11, billed: 1050}
          - {<<: *line, customer_id: 12, billed: 1050}
          - {<<: *line, customer_id: 13, billed: 950, lacks_original_version: true}
      - input: ref('pjm_msrs', 'chk_doubts')
        format: csv
        rows: |
          customer_id,month,line_item,kind,about,is_certain,on_billed_days,is_billed
          9,2021-11-01,1370,not_read,1370.55,false,50,true
          11,2021-11-01,1370,not_read,1370.55,false,20,true
          12,2021-11-01,1370,conflict,downloads,true,20,true
    expect:
      format: csv
      rows: |
        customer_id,restated,paid_for_findings,miss,miss_kind,finding_cause,are_findings_paid
        1,0,0,0.01,within_tolerance,,false
        2,0,0,50,bill,bill,false
        3,100,0,10,bill,bill,false
        4,0,-60,0,within_tolerance,,false
        5,0,-100,-30,bill,bill,true
        6,0,0,25,bill,bill,false
        7,0,0,50,sum_differs,,false
        8,0,0,50,not_downloaded,not_downloaded,false
        9,0,0,50,not_read,,false
        10,0,0,0,within_tolerance,bill,false
        11,0,0,50,bill,bill,false
        12,0,0,50,conflict,,false
        13,0,0,-50,not_downloaded,not_downloaded,false

  - name: a_lines_parts_add_up_to_what_was_billed
    model: chk_line_parts
    description: The worked line of docs/a-line.md. A finding on a day that the bill has not reached is no part.
    given:
      - input: ref('pjm_msrs', 'chk_lines')
        rows:
          - {customer_id: 1, month: &month '2021-11-01', line_item: 1370, computed: 1000, not_computed: 0,
             report_gap: 90.02, in_reports: 90, in_sums: 0, rounding_by_day: 0, is_summed: false, is_comparable: true}
      - input: ref('pjm_msrs', 'chk_line_splits')
        rows:
          - {customer_id: 1, month: *month, line_item: 1370, restated: 100, paid_for_steps: 0, paid_for_findings: 0,
             miss: 10, miss_kind: bill, finding_cause: bill, are_findings_paid: false}
      - input: ref('pjm_msrs', 'chk_unvouched_parts')
        rows:
          - {customer_id: 1, month: *month, line_item: 1370, part_name: not_covered, part: caution, amount: 40}
          - {customer_id: 1, month: *month, line_item: 1370, part_name: left_over, part: caution, amount: 0}
      - input: ref('pjm_msrs', 'chk_row_findings')
        rows:
          - &finding {customer_id: 1, month: *month, line_item: 1370, operating_date: '2021-11-09', is_monthly: false,
                      finding_id: a, cause: formula, is_stated: true, amount: 90}
          - {<<: *finding, finding_id: b, operating_date: '2021-11-30', amount: 7}
      - input: ref('pjm_msrs', 'chk_compared_days')
        rows: [{customer_id: 1, month: *month, line_item: 1370, operating_date: '2021-11-09', is_monthly: false}]
    expect:
      format: csv
      rows: |
        part_name,part,in_bridge,is_compared,amount
        computed,tied,computed,true,1000
        row_finding,finding,in_reports,true,90
        small_in_reports,within_tolerance,within_tolerance,true,0.02
        restated,balance,set_aside,true,100
        bill_error,finding,in_bill,true,10
        not_covered,caution,set_aside,false,40

  - name: the_gravest_part_names_a_line
    model: chk_line_outcomes
    description: Account 7 has two findings that cancel out.
    given:
      - input: ref('pjm_msrs', 'chk_lines')
        rows:
          - &tied {customer_id: 1, month: *month, line_item: 1370, report: A, computed: 1000, added: 0, has_gaps: false}
          - {<<: *tied, customer_id: 2}
          - {<<: *tied, customer_id: 3}
          - {<<: *tied, customer_id: 4, agrees_with_earlier: true}
          - {<<: *tied, customer_id: 5, is_summed: true}
          - {<<: *tied, customer_id: 6, computed: null}
          - {<<: *tied, customer_id: 7}
      - input: ref('pjm_msrs', 'chk_line_parts')
        format: csv
        rows: |
          customer_id,month,line_item,part_name,part,reason,in_bridge,is_compared,amount,finding_id
          1,2021-11-01,1370,computed,tied,computed,computed,true,1000,
          2,2021-11-01,1370,computed,tied,computed,computed,true,1000,
          2,2021-11-01,1370,row_finding,finding,input,in_reports,true,90,a
          2,2021-11-01,1370,not_covered,caution,not_downloaded,set_aside,false,40,
          3,2021-11-01,1370,computed,tied,computed,computed,true,1000,
          3,2021-11-01,1370,not_covered,caution,not_downloaded,set_aside,false,40,
          4,2021-11-01,1370,computed,tied,computed,computed,true,1000,
          4,2021-11-01,1370,restated,balance,restated,set_aside,true,100,
          5,2021-11-01,1370,computed,tied,summed,computed,true,1000,
          6,2021-11-01,1370,not_covered,not_checked,no_report,set_aside,false,-500,
          7,2021-11-01,1370,computed,tied,computed,computed,true,1000,
          7,2021-11-01,1370,row_finding,finding,formula,in_reports,true,90,b
          7,2021-11-01,1370,row_finding,finding,formula,in_reports,true,-90,c
      - input: ref('pjm_msrs', 'chk_line_splits')
        format: csv
        rows: |
          customer_id,month,line_item
          1,2021-11-01,1370
          2,2021-11-01,1370
          3,2021-11-01,1370
          4,2021-11-01,1370
          5,2021-11-01,1370
          6,2021-11-01,1370
          7,2021-11-01,1370
      - {input: "ref('pjm_msrs', 'chk_summed_months')", rows: []}
      - {input: "ref('pjm_msrs', 'chk_trusted_months')", rows: []}
      - {input: "ref('pjm_msrs', 'chk_awaited_adjustments')", rows: []}
      - &settings
        input: ref('pjm_msrs', 'int_settings')
        rows: [{tolerance: 0.01, first_date: '2000-01-01', last_date: '2030-01-01'}]
    expect:
      format: csv
      rows: |
        customer_id,status,outcome,remaining_difference,share_recomputed,share_summed,share_not_checked
        1,checked,agrees,0,1000,0,0
        2,partial,differs,90,1090,0,40
        3,partial,not_downloaded,0,1000,0,40
        4,restated,restated,0,1100,0,0
        5,summed,sum_agrees,0,0,1000,0
        6,not_checked,not_checked,,0,0,500
        7,checked,differs,0,1000,0,0

  - name: an_adjustment_with_no_original_is_the_last_step
    model: chk_version_matches
    description: The line was 1,000, 900, 1,000 and 900 in four Versions, so two steps are -100.
    given:
      - input: ref('pjm_msrs', 'chk_billed_months')
        rows:
          - {customer_id: 1, month: *month, line_item: 1370, billed: -100, adjustments: -100, adjustment_count: 1,
             own_adjustments: 0, billed_not_covered: 0, needs_steps: true}
      - input: ref('pjm_msrs', 'chk_line_versions')
        format: csv
        rows: |
          customer_id,month,line_item,is_rounded_by_day,version_number,age,later_moves,on_original,off_original,is_whole
          1,2021-11-01,1370,false,1.001,3,3,0,1000,true
          1,2021-11-01,1370,false,1.002,2,2,0,900,true
          1,2021-11-01,1370,false,1.003,1,1,0,1000,true
          1,2021-11-01,1370,false,1.004,0,0,0,900,true
      - *settings
    expect:
      rows: [{steps: -100, agrees_with_earlier: false, adjusted_from: 1.003, adjusted_to: 1.004}]

  - name: a_refund_is_overdue_after_two_statements_without_it
    model: chk_awaited_adjustments
    description: Account 2 has had one statement since PJM restated, and account 3 owes PJM.
    given:
      - input: ref('pjm_msrs', 'chk_reported_months')
        rows:
          - &restated {customer_id: 1, month: *month, line_item: 1370, is_inferred: false, in_findings: 0,
                       unbilled_restated: 100, unbilled_restated_by_day: 100}
          - {<<: *restated, customer_id: 2}
          - {<<: *restated, customer_id: 3, unbilled_restated: -100, unbilled_restated_by_day: -100}
      - input: ref('pjm_msrs', 'chk_version_moves')
        format: csv
        rows: |
          customer_id,month,line_item,version_number,first_downloaded_at,moved_since
          1,2021-11-01,1370,2,2021-12-20,0
          2,2021-11-01,1370,2,2022-01-20,0
          3,2021-11-01,1370,2,2021-12-20,0
      - input: ref('pjm_msrs', 'chk_bills')
        format: csv
        rows: |
          customer_id,file,month,first_date,last_date,created_at,stands,is_monthly_statement,is_rival
          1,december,2021-12-01,2021-12-01,2021-12-31,2022-01-07,true,true,false
          1,january,2022-01-01,2022-01-01,2022-01-31,2022-02-07,true,true,false
          2,december,2021-12-01,2021-12-01,2021-12-31,2022-01-07,true,true,false
          2,january,2022-01-01,2022-01-01,2022-01-31,2022-02-07,true,true,false
          3,december,2021-12-01,2021-12-01,2021-12-31,2022-01-07,true,true,false
          3,january,2022-01-01,2022-01-01,2022-01-31,2022-02-07,true,true,false
      - {input: "ref('pjm_msrs', 'chk_missing_statements')", rows: []}
      - {input: "ref('pjm_msrs', 'chk_lines')", rows: []}
      - {input: "ref('pjm_msrs', 'chk_line_splits')", rows: []}
      - *settings
    expect:
      rows:
        - {customer_id: 1, amount: 100, is_overdue: true, file: january}
        - {customer_id: 2, amount: 100, is_overdue: false, file: january}
        - {customer_id: 3, amount: -100, is_overdue: false, file: january}
