# Every hourly staging model looks its hour up as stg_rt_load does. customer_id numbers the cases.

unit_tests:
  - name: staging_parts_the_two_autumn_hours
    model: stg_rt_load
    description: A bare 02 is the first of the two, unless GMT or UTC names the second.
    overrides:
      macros:
        described: &described
          meta: {period: hour}
          columns:
            - {name: customer_id, data_type: integer, key: true}
            - {name: zone, data_type: 'varchar(1000)', key: true, optional: true}
            - {name: rt_load, data_type: 'decimal(22,6)'}
            - {name: dasr_load_reconciliation_energy, data_type: 'decimal(22,6)', optional: true}
        raw_rows: |
          select *, '' as zone, '5' as rt_load, '' as dasr_load_reconciliation_energy,
              'a.csv' as source_file, 2 as source_line, 2 as source_row
          from (values
              ('1', '11/05/2017 02', '', ''),
              ('2', '11/05/2017 02*', '', ''),
              ('3', '11/05/2017 02', '11/05/2017 07', ''),
              ('4', '11/05/2017 02', '', '11/5/2017 6:00:00 AM'),
              ('5', '', '11/05/2017 06', ''),
              ('6', '11/05/2017 02*', '11/05/2017 06', ''),
              ('7', '11/05/2017 02', '11/05/2017 08', '')
          ) as cases (customer_id, ept_hour_ending, gmt_hour_ending, datetime_beginning_utc)
    given:
      - input: ref('pjm_msrs', 'int_hours')
        format: csv
        rows: |
          hour_id,ept_hour_ending,gmt_hour_ending,utc_start,is_first_02
          419405,11/05/2017 02,11/05/2017 06,2017-11-05 05:00:00,true
          419406,11/05/2017 02*,11/05/2017 07,2017-11-05 06:00:00,false
          419407,11/05/2017 03,11/05/2017 08,2017-11-05 07:00:00,false
    expect:
      rows:
        - {customer_id: 1, hour_id: 419405, is_bare_02: true}
        - {customer_id: 2, hour_id: 419406, is_bare_02: false}
        - {customer_id: 3, hour_id: 419406, is_bare_02: false}
        - {customer_id: 4, hour_id: 419406, is_bare_02: false}
        - {customer_id: 5, hour_id: 419405, is_bare_02: false}
        # Hour columns that disagree give no hour.
        - {customer_id: 6, hour_id: null, is_bare_02: false}
        - {customer_id: 7, hour_id: null, is_bare_02: false}

  - name: staging_has_no_spring_hour_03
    model: stg_rt_load
    description: Hour 04 follows 02. The row of an hour that never happened is kept, with no hour.
    overrides:
      macros:
        described: *described
        raw_rows: |
          select *, '' as zone, '5' as rt_load, '' as dasr_load_reconciliation_energy, '' as datetime_beginning_utc,
              'a.csv' as source_file, 2 as source_line, 2 as source_row
          from (values
              ('1', '03/12/2017 02', ''),
              ('2', '03/12/2017 03', ''),
              ('3', '03/12/2017 04', '03/12/2017 08'),
              ('4', '03/12/2017 02', '03/12/2017 08')
          ) as cases (customer_id, ept_hour_ending, gmt_hour_ending)
    given:
      - input: ref('pjm_msrs', 'int_hours')
        format: csv
        rows: |
          hour_id,ept_hour_ending,gmt_hour_ending,utc_start,is_first_02
          413694,03/12/2017 02,03/12/2017 07,2017-03-12 06:00:00,false
          413695,03/12/2017 04,03/12/2017 08,2017-03-12 07:00:00,false
    expect:
      rows:
        - {customer_id: 1, hour_id: 413694, rt_load: 5, dasr_load_reconciliation_energy: 0}
        - {customer_id: 2, hour_id: null, rt_load: 5, dasr_load_reconciliation_energy: 0}
        - {customer_id: 3, hour_id: 413695, rt_load: 5, dasr_load_reconciliation_energy: 0}
        - {customer_id: 4, hour_id: null, rt_load: 5, dasr_load_reconciliation_energy: 0}
