models:
  - name: fct_differences
    description: >-
      One row per cell that differs, however slightly, and per row that is on one side only.
    data_tests:
      - unique_key:
          arguments: {columns: [layout, customer_id, period_id, 'coalesce(item_id, 0)', column_name, cause]}
    columns:
      - {name: report, description: '{{ doc("msrs_report") }}'}
      - name: layout
        description: '{{ doc("msrs_layout") }}'
        data_tests:
          - relationships:
              arguments: {to: "ref('pjm_msrs', 'dim_report_columns')", field: layout}
      - {name: customer_id, description: '{{ doc("msrs_customer_id") }}'}
      - {name: customer_code, description: '{{ doc("msrs_customer_code") }}'}
      - {name: period, description: '{{ doc("msrs_period") }}'}
      - {name: period_id, description: '{{ doc("msrs_period_id") }}'}
      - {name: operating_date, description: '{{ doc("msrs_operating_date") }}'}
      - {name: column_position, description: '{{ doc("msrs_column_position") }}'}
      - {name: column_number, description: '{{ doc("msrs_column_number") }}'}
      - {name: column_name, description: '{{ doc("msrs_column_name") }}'}
      - {name: unit, description: '{{ doc("msrs_unit") }}'}
      - {name: cause, description: '{{ doc("msrs_cause") }}'}
      - {name: dollars_at_stake, description: '{{ doc("msrs_dollars_at_stake") }}'}
      - {name: file, description: '{{ doc("msrs_file") }}'}
      - {name: line, description: '{{ doc("msrs_line") }}'}
      - {name: item_id, description: '{{ doc("msrs_item_id") }}'}
      - {name: pjm_value, description: '{{ doc("msrs_pjm_value") }}'}
      - {name: our_value, description: '{{ doc("msrs_our_value") }}'}
      - {name: difference, description: '{{ doc("msrs_difference") }}'}

unit_tests:
  - name: a_variance_is_carried_only_by_an_operand_that_is_one
    model: fct_differences
    description: >-
      In a made-up report, share is computed from load, charge from share, and total from every account's load.
      Each period is one case.
    given:
      - input: ref('pjm_msrs', 'int_cell_differences')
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
        - {period_id: 1, column_name: share, cause: formula, difference: 2}
        - {period_id: 1, column_name: charge, cause: carried, difference: 4}
        # So is a determinant that differs from ours, on its own row and in another account's total.
        - {period_id: 2, column_name: load, cause: input, difference: 1}
        - {period_id: 2, column_name: share, cause: carried, difference: 2}
        - {period_id: 2, column_name: total, cause: carried, difference: 1}
        # Such a determinant does not excuse a figure that does not follow from it.
        - {period_id: 3, column_name: load, cause: input, difference: 1}
        - {period_id: 3, column_name: share, cause: formula, difference: 1}
        - {period_id: 3, column_name: charge, cause: carried, difference: 6}
        # An operand within the tolerance is no variance, and so carries nothing.
        - {period_id: 4, column_name: share, cause: within_tolerance, difference: 1}
        - {period_id: 4, column_name: charge, cause: formula, difference: 2}
        # A figure above its PJM total, and a row on one side only.
        - {period_id: 5, column_name: load, cause: formula, difference: 100}
        - {period_id: 6, column_name: charge, cause: missing_from_pjm, difference: -20}
