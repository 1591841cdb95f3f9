-- What did it cost to clear less day-ahead than was used? That is the additional DASR charge.
select
    customer_code,
    month,
    count(*) as hours_under_bid,
    sum(dasr_demand_difference) as mwh_under_bid,
    sum(additional_dasr_charge) as additional_charge
from {{ ref('pjm_msrs', 'fct_dasr_hours') }}
where dasr_demand_difference > 0
group by customer_code, month
order by additional_charge desc, customer_code asc, month asc
