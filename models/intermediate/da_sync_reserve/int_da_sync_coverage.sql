select distinct
    'DASyncCr' as report,
    cast(null as integer) as customer_id,
    hours.operating_date,
    false as has_load,
    false as is_whole_day
from ({{ usable('da_sync_prices') }}) as prices
inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on prices.hour_id = hours.hour_id
