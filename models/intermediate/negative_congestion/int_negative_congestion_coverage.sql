select
    'DaORCong' as report,
    cast(null as integer) as customer_id,
    month as operating_date,
    false as has_load,
    false as is_whole_day
from ({{ usable('negative_congestion') }}) as congestion
