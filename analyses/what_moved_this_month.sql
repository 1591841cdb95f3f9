-- What moved each account's cost in its latest month, and was it the volume or the rate? It reads a check's tables.
with costs as (

    select
        *,
        max(month) over (partition by customer_id) as latest_month
    from {{ ref('pjm_msrs', 'fct_line_costs') }}
    where change is not null

)

select
    customers.customer_code,
    costs.month,
    costs.days,
    costs.line_item,
    line_items.line_item_name,
    line_items.direction,
    costs.amount,
    costs.per_mwh,
    costs.volume,
    costs.change,
    costs.net_change,
    costs.from_volume,
    costs.from_rate
from costs
inner join {{ ref('pjm_msrs', 'dim_line_items') }} as line_items on costs.line_item = line_items.line_item
left join {{ ref('pjm_msrs', 'dim_accounts') }} as customers on costs.customer_id = customers.customer_id
where costs.month = costs.latest_month
order by abs(costs.change) desc, customers.customer_code asc, costs.line_item asc
