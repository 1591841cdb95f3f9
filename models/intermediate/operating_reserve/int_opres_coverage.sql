select
    'ORCh' as report,
    customer_id,
    date as operating_date,
    coalesce(da_load <> 0, false) as has_load,
    true as is_whole_day
from {{ ref('pjm_msrs', 'int_opres_charges') }}
where origin = 'inputs' and has_totals

union all
select
    'ORCh' as report,
    cast(null as integer) as customer_id,
    date as operating_date,
    false as has_load,
    false as is_whole_day
from ({{ usable('opres_market') }}) as market
