-- Which days cost each account the most, over every line, and how much of that is not yet published?
-- It reads a check's tables.
select
    customers.customer_code,
    days.date,
    sum(days.net_amount) as net_amount,
    sum(case when days.source in ('inputs', 'estimate') then days.net_amount else 0 end) as not_yet_published,
    max(days.mwh) as mwh
from {{ ref('pjm_msrs', 'fct_daily_costs') }} as days
left join {{ ref('pjm_msrs', 'dim_accounts') }} as customers on days.customer_id = customers.customer_id
group by days.customer_id, customers.customer_code, days.date
order by sum(days.net_amount) desc, days.date asc, days.customer_id asc
limit 20
