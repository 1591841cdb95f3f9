unit_tests:
  - name: a_variance_is_carried_only_by_an_operand_that_is_one
    model: chk_cell_causes
    description: >-
      In a made-up report, share is computed from load, charge from share, and total from every account's load.
      Each period is one case.
    given:
      - input: ref('pjm_msrs', 'chk_five_cells')
        format: csv
        rows: |
          report,customer_id,period_id,item_id,item_key,column_id,computed_over,operands,is_ours_computed,breaks_formula,is_off_ours,is_above_total
          A,1,1,0,-,share,row,load,true,true,false,false
          A,1,1,0,-,charge,row,share,true,true,false,false
          A,1,2,0,-,load,,,true,false,true,false
          A,1,2,0,-,share,row,load,true,false,true,false
          A,2,2,0,-,total,accounts,load,true,false,true,false
          A,1,3,0,-,load,,,true,false,true,false
          A,1,3,0,-,share,row,load,true,true,true,false
          A,1,3,0,-,charge,row,share,true,true,true,false
          A,1,4,0,-,share,row,load,true,false,false,false
          A,1,4,0,-,charge,row,share,true,true,false,false
          A,1,5,0,-,load,,,true,false,false,true
          A,2,6,0,-,total,accounts,load,true,false,true,false
      - input: ref('pjm_msrs', 'chk_formula_cells')
        format: csv
        rows: |
          report,customer_id,period_id,item_id,item_key,column_id,computed_over,operands,has_own_input,follows_others,breaks_formula,is_off_ours
          B,1,7,0,-,load,row,,true,true,false,true
          B,1,7,0,-,share,row,load,false,true,true,true
          B,1,7,0,-,charge,row,share,false,true,true,true
          B,1,7,0,-,fee,row,load,false,true,false,true
      - input: ref('pjm_msrs', 'chk_report_rows')
        format: csv
        rows: |
          layout,report,customer_id,period_id,item_id,item_key,status
          a,A,1,1,0,-,checked
          a,A,1,2,0,-,checked
          a,A,2,2,0,-,checked
          a,A,1,3,0,-,checked
          a,A,1,4,0,-,checked
          a,A,1,5,0,-,checked
          a,A,2,6,0,-,checked
          a,A,1,6,0,-,missing_from_pjm
          other_hour,B,1,7,0,-,checked
      - input: ref('pjm_msrs', 'int_report_columns')
        rows: [{layout: a, report: A, column_name: load}, {layout: a, report: A, column_name: charge}]
      - input: ref('pjm_msrs', 'int_layouts')
        rows:
          - {layout: a}
    expect:
      rows:
        # An error early in the chain is the root cause of the rest.
        - {period_id: 1, column_id: share, cause: formula}
        - {period_id: 1, column_id: charge, cause: carried}
        # So is a determinant that differs from ours, on its own row and in another account's total.
        - {period_id: 2, column_id: load, cause: input}
        - {period_id: 2, column_id: share, cause: carried}
        - {period_id: 2, column_id: total, cause: carried}
        # Such a determinant does not excuse a figure that does not follow from it.
        - {period_id: 3, column_id: load, cause: input}
        - {period_id: 3, column_id: share, cause: formula}
        - {period_id: 3, column_id: charge, cause: carried}
        # An operand within the tolerance is no variance, and so carries nothing.
        - {period_id: 4, column_id: share, cause: within_tolerance}
        - {period_id: 4, column_id: charge, cause: formula}
        # A figure above its PJM total.
        - {period_id: 5, column_id: load, cause: formula}
        # A row on one side only carries a total, as each of its figures would.
        - {period_id: 6, column_id: total, cause: carried}
        # The same rules hold on a report that has only the user's formulas.
        - {period_id: 7, column_id: load, cause: input}
        - {period_id: 7, column_id: share, cause: formula}
        - {period_id: 7, column_id: charge, cause: carried}
        - {period_id: 7, column_id: fee, cause: carried}
