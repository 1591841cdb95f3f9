-- Which days cost each account the most, over every line, and how much of that is not yet published?
-- It reads a check's tables.
select
    customers.customer_code,
    costs.date,
    sum(costs.net_amount) as net_amount,
    sum(case when costs.source in ('inputs', 'estimate') then costs.net_amount else 0 end) as not_yet_published,
    max(costs.mwh) as mwh
from {{ ref('pjm_msrs', 'fct_daily_costs') }} as costs
left join {{ ref('pjm_msrs', 'dim_accounts') }} as customers on costs.customer_id = customers.customer_id
group by costs.customer_id, customers.customer_code, costs.date
order by sum(costs.net_amount) desc, costs.date asc, costs.customer_id asc
limit 20
