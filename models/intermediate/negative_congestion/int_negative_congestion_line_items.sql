-- depends_on: {{ ref('pjm_msrs', 'int_negative_congestion_result_issues') }}

with report_rows as (

    {{ each_origin('negative_congestion', ['customer_id', 'month', 'da_opres_charge', 'neg_cong_da_opres_ch']) }}

),

amounts as (

    select
        origin,
        source_file,
        customer_id,
        month,
        -- 1370.02 is added to line 1370. The line has its 1370.01 from ORCh.
        coalesce(neg_cong_da_opres_ch, 0) as amount
    from report_rows

    -- Where a month has no ORCh download, the 1370.01 printed here stands in for the daily charges.
    union all
    select
        'stand_in' as origin,
        source_file,
        customer_id,
        month,
        coalesce(da_opres_charge, 0) as amount
    from report_rows
    where origin = 'pjm'

)

select
    origin,
    source_file,
    'DaORCong' as report,
    customer_id,
    {{ day_number('month') }} as period_id,
    cast(0 as bigint) as item_id,
    last_day(month) as operating_date,
    1370 as line_item,
    cast(amount as decimal(38, 15)) as amount
from amounts
