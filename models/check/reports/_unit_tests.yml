unit_tests:
  - name: a_variance_is_carried_only_by_an_operand_that_is_one
    model: chk_cell_causes
    description: >-
      In a made-up report, share is computed from load, charge from share, and total from every account's load.
      Each period is one case.
    given:
      - input: ref('pjm_msrs', 'chk_judged_cells')
        format: csv
        rows: |
          layout,customer_id,period_id,item_id,column_name,computed_over,operands,pjm_number,recomputed_number,ours_number,ceiling,ours_is_published,differs_from_ours,breaks_formula,is_off_ours,is_above_total
          a,1,1,0,share,row,load,12,10,,,false,false,true,false,false
          a,1,1,0,charge,row,share,24,20,,,false,false,true,false,false
          a,1,2,0,load,,,6,6,5,,false,true,false,true,false
          a,1,2,0,share,row,load,12,12,10,,false,true,false,true,false
          a,2,2,0,total,accounts,load,106,106,105,,false,true,false,true,false
          a,1,3,0,load,,,6,6,5,,false,true,false,true,false
          a,1,3,0,share,row,load,13,12,10,,false,true,true,true,false
          a,1,3,0,charge,row,share,26,24,20,,false,true,true,true,false
          a,1,4,0,share,row,load,11,10,,,false,false,false,false,false
          a,1,4,0,charge,row,share,22,20,,,false,false,true,false,false
          a,1,5,0,load,,,200,200,,100,false,false,false,false,true
          a,2,6,0,total,accounts,load,100,100,105,,false,true,false,true,false
      - input: ref('pjm_msrs', 'fct_checked_rows')
        format: csv
        rows: |
          layout,report,customer_id,period_id,item_id,operating_date,status,amount_column,largest_amount
          a,A,1,1,0,2021-11-01,checked,charge,24
          a,A,1,2,0,2021-11-01,checked,charge,24
          a,A,2,2,0,2021-11-01,checked,charge,24
          a,A,1,3,0,2021-11-01,checked,charge,26
          a,A,1,4,0,2021-11-01,checked,charge,22
          a,A,1,5,0,2021-11-01,checked,charge,800
          a,A,2,6,0,2021-11-01,checked,charge,20
          a,A,1,6,0,2021-11-01,missing_from_pjm,charge,20
      - input: ref('pjm_msrs', 'dim_report_columns')
        rows:
          - {layout: a, column_name: load, data_type: 'decimal(22,1)'}
          - {layout: a, column_name: share, data_type: 'decimal(22,1)'}
          - {layout: a, column_name: charge, data_type: 'decimal(22,1)'}
          - {layout: a, column_name: total, data_type: 'decimal(22,1)'}
      - input: ref('pjm_msrs', 'int_layouts')
        rows:
          - {layout: a}
    expect:
      rows:
        # An error early in the chain is the root cause of the rest.
        - {period_id: 1, column_name: share, cause: formula}
        - {period_id: 1, column_name: charge, cause: carried}
        # So is a determinant that differs from ours, on its own row and in another account's total.
        - {period_id: 2, column_name: load, cause: input}
        - {period_id: 2, column_name: share, cause: carried}
        - {period_id: 2, column_name: total, cause: carried}
        # Such a determinant does not excuse a figure that does not follow from it.
        - {period_id: 3, column_name: load, cause: input}
        - {period_id: 3, column_name: share, cause: formula}
        - {period_id: 3, column_name: charge, cause: carried}
        # An operand within the tolerance is no variance, and so carries nothing.
        - {period_id: 4, column_name: share, cause: within_tolerance}
        - {period_id: 4, column_name: charge, cause: formula}
        # A figure above its PJM total.
        - {period_id: 5, column_name: load, cause: formula}
        # A row on one side only carries a total, as each of its figures would.
        - {period_id: 6, column_name: total, cause: carried}
