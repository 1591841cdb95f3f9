{{ config(materialized='table') }}

-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_dasr_input_issues') }}

with downloads as ({{ usable('pjm_dasr_summary') }}),

-- PJM prints no row where every charge is 0. So a missing row shows that PJM had no load, or no demand difference,
-- only where that would have been charged for. Otherwise PJM is presumed to have had ours.
unprinted as (

    select
        positions.*,
        compared.any_row,
        downloads.total_pjm_dasr_credits = 0 or positions.bilateral_dasr_purchases > positions.bilateral_dasr_sales
            as may_have_load,
        downloads.total_pjm_dasr_credits = 0 or downloads.tot_pjm_clrd_additional_dasr_mwh = 0
            as may_have_demand_difference
    from {{ ref('pjm_msrs', 'int_dasr_positions') }} as positions
    inner join {{ ref('pjm_msrs', 'int_dasr_compared_hours') }} as compared
        on positions.customer_id = compared.customer_id and positions.hour_id = compared.hour_id
    inner join downloads on compared.any_row = downloads.source_row
    where compared.own_row is null

)

select
    customer_id,
    hour_id,
    any_row as market_id,
    case when may_have_load then rt_load else 0 end as rt_load,
    case
        when may_have_demand_difference then dasr_demand
        else try_cast(ceil(abs(rt_load)) as decimal(22, 3))
    end as dasr_demand,
    bilateral_dasr_sales,
    bilateral_dasr_purchases
from unprinted
