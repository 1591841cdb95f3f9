{{ config(enabled=checking()) }}

select
    tied.customer_id,
    tied.date,
    tied.line_item,
    case
        when tied.status in ('not_checked', 'restated') then tied.status
        when abs(tied.difference) > settings.tolerance
            then case when tied.status = 'summed' then 'sum_differs' else 'differs' end
        when tied.status = 'summed' then 'sum_agrees'
        when tied.difference <> 0 then 'within_tolerance'
        else 'agrees'
    end as outcome
from {{ ref('pjm_msrs', 'fct_daily_tie_out') }} as tied
cross join {{ ref('pjm_msrs', 'build_info') }} as settings
