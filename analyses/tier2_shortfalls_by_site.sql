-- Which sites fall short of their Tier 2 assignments, and what is that worth at the clearing price?
select
    registration_id,
    end_use_customer,
    month,
    count(*) as hours_short,
    sum(dsr_tier2_shortfall) as mwh_short,
    sum({{ multiply('srmcp', 'dsr_tier2_shortfall', places=(2, 2), scale=4) }}) as credit_forgone
from {{ ref('pjm_msrs', 'fct_tier2_hours') }}
where dsr_tier2_shortfall > 0
group by registration_id, end_use_customer, month
order by credit_forgone desc, registration_id asc, month asc
