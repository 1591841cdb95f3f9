{{ config(enabled=checking()) }}

-- DaORCong prints the month's sum of 1370.01, which can stand in for the daily charges where ORCh was not downloaded.
select
    'DaORCong' as report,
    customer_id,
    last_day(month) as operating_date,
    1370 as line_item,
    coalesce(da_opres_charge, 0) as amount
from ({{ usable('pjm_da_negative_congestion_summary') }}) as printed
