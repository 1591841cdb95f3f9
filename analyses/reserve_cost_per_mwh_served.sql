-- What do reserves add to each MWh of real-time load, by month?
with charges as (

    select
        billed.customer_id,
        billed.month,
        sum(billed.amount) as charges
    from {{ ref('pjm_msrs', 'fct_billing_line_items') }} as billed
    inner join {{ ref('pjm_msrs', 'dim_line_items') }} as line_items on billed.line_item = line_items.line_item
    where line_items.direction = 'charge'
    group by billed.customer_id, billed.month

),

served as (

    select
        customer_id,
        customer_code,
        month,
        sum(rt_load) as mwh_served
    from {{ ref('pjm_msrs', 'fct_dasr_hours') }}
    group by customer_id, customer_code, month
    having sum(rt_load) > 0

)

select
    served.customer_code,
    served.month,
    served.mwh_served,
    charges.charges,
    {{ prorate('charges.charges', 1, 'served.mwh_served', places=(2, 0, 6), scale=4) }} as dollars_per_mwh
from served
inner join charges on served.customer_id = charges.customer_id and served.month = charges.month
order by served.month, served.customer_code
