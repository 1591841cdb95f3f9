{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}
{%- set day = 'customer_id, line_item, operating_date, is_monthly' %}

select
    {{ line }},
    operating_date,
    is_monthly,
    is_monthly or coalesce(our_days.is_covered, false) as is_covered,
    coalesce(our_days.amount, 0) as our_amount
from {{ ref('pjm_msrs', 'chk_billed_days') }} as billed_days
inner join {{ ref('pjm_msrs', 'chk_billed_months') }} as months using ({{ line }})
left join {{ ref('pjm_msrs', 'chk_our_days') }} as our_days using ({{ day }})
where not billed_days.is_set_aside and not (is_monthly and months.is_monthly_set_aside)
