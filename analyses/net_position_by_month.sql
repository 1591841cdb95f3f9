-- Who pays for reserves and who earns from them, by month?
select
    customers.customer_code,
    billed.month,
    sum(case when line_items.direction = 'charge' then billed.amount else 0 end) as charges,
    sum(case when line_items.direction = 'credit' then billed.amount else 0 end) as credits,
    sum(case when line_items.direction = 'charge' then billed.amount else -billed.amount end) as net_owed
from {{ ref('pjm_msrs', 'fct_billing_line_items') }} as billed
inner join {{ ref('pjm_msrs', 'dim_line_items') }} as line_items on billed.line_item = line_items.line_item
inner join {{ ref('pjm_msrs', 'dim_accounts') }} as customers on billed.customer_id = customers.customer_id
group by customers.customer_code, billed.month
order by billed.month asc, net_owed desc
