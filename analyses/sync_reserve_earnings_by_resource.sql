-- What did each owner earn from each resource, and in how many hours did the credit miss the opportunity cost?
select
    customer_code,
    mrkt_resrc_name,
    month,
    sum(owned_da_srmcp_cr) as owned_credit,
    sum(owned_da_sync_res_opp_cost) as owned_opportunity_cost,
    count(case when da_sync_res_opp_cost > da_srmcp_cr then 1 end) as hours_below_cost
from {{ ref('pjm_msrs', 'fct_da_sync_hours') }}
group by customer_code, mrkt_resrc_id, mrkt_resrc_name, month
order by customer_code, mrkt_resrc_name, month
