{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with gaps as (

    select * from {{ ref('pjm_msrs', 'chk_report_gaps') }}
    where not is_monthly

)

-- What the day has beyond PJM's own reports is the bill's error. A tolerance of 0 allows for no rounding.
select
    {{ line }},
    operating_date,
    days.difference - {{ cents('coalesce(gaps.report_gap + gaps.not_checked, 0)') }} as amount,
    days.is_variance
from {{ ref('pjm_msrs', 'chk_month_to_date_days') }} as days
left join gaps using ({{ line }}, operating_date)
cross join {{ ref('pjm_msrs', 'int_settings') }}
where days.is_newest and days.status = 'checked' and abs(amount) > {{ line_allowance('gaps.billing_allowance') }}
