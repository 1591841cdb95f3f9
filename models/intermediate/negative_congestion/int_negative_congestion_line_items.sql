-- depends_on: {{ ref('pjm_msrs', 'int_negative_congestion_result_issues') }}

with report_rows as ({{ rows_to_bill('negative_congestion') }})

select
    scenario,
    'DaORCong' as report,
    customer_id,
    {{ day_number('month') }} as period_id,
    cast(0 as bigint) as item_id,
    last_day(month) as operating_date,
    -- 1370.02 is added to line 1370, which has its 1370.01 from ORCh.
    1370 as line_item,
    cast(neg_cong_da_opres_ch as decimal(38, 15)) as amount
from report_rows
