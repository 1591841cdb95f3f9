{{ config(materialized='table', database=scratch_database()) }}

with determinants as ({{ determinants_of('dasr') }})

select
    scenario,
    customer_id,
    hour_id,
    rt_load,
    dasr_load_reconciliation_energy,
    dasr_demand,
    bilateral_dasr_sales,
    bilateral_dasr_purchases,
    cleared_dasr_mwh,
    -- DASR Demand Difference (1365.23) = MAX((1365.12 + 3000.77) - 1365.22, 0)
    try_cast(
        {{ at_least_zero('(rt_load + dasr_load_reconciliation_energy) - dasr_demand') }} as decimal(25, 6)
    ) as dasr_demand_difference
from determinants
