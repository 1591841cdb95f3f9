-- depends_on: {{ ref('pjm_msrs', 'int_opres_result_issues') }}

with report_rows as ({{ rows_to_bill('opres') }}),

amounts as (

    select
        scenario,
        customer_id,
        date,
        -- Line 1370 = 1370.01, to which the month's negative congestion charge is added
        1370 as line_item,
        da_opres_charge as amount
    from report_rows

    union all
    select
        scenario,
        customer_id,
        date,
        -- Line 1375 = 1375.01 + 1375.02
        1375 as line_item,
        bal_opres_charge + bal_opres_local_constraint_charge as amount
    from report_rows

)

select
    scenario,
    'ORCh' as report,
    customer_id,
    {{ day_number('date') }} as period_id,
    cast(0 as bigint) as item_id,
    date as operating_date,
    line_item,
    cast(amount as decimal(38, 15)) as amount
from amounts
