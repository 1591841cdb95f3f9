select
    hour_id,
    utc_start,
    utc_end,
    operating_date,
    hour_ending,
    month,
    hours_in_day,
    is_repeated_hour,
    ept_hour_ending,
    gmt_hour_ending
from {{ ref('pjm_msrs', 'int_hours') }}
