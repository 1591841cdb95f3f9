{{ config(enabled=checking()) }}

select
    days.customer_id,
    days.date,
    days.line_item,
    case
        when days.status in ('not_checked', 'restated') then days.status
        when abs(days.difference) > settings.tolerance
            then case when days.status = 'summed' then 'sum_differs' else 'differs' end
        when days.status = 'summed' then 'sum_agrees'
        when days.difference <> 0 then 'within_tolerance'
        else 'agrees'
    end as outcome
from {{ ref('pjm_msrs', 'fct_daily_tie_out') }} as days
cross join {{ ref('pjm_msrs', 'build_info') }} as settings
