{{ config(materialized='table', database=scratch_database()) }}

with demand_differences as (

    select * from {{ ref('pjm_msrs', 'int_dasr_demand_differences') }}

),

market as (

    {% if checking() -%}
        -- In a check each account's row has its own PJM figures, with 1365.13 and 1365.24 moved.
        select * from {{ ref('pjm_msrs', 'chk_dasr_load_totals') }}
    {%- else -%}
        select * from {{ ref('pjm_msrs', 'int_dasr_market') }}
    {%- endif %}

),

sums as (

    select
        *,
        sum(rt_load) over (partition by scenario, hour_id) as summed_rt_load,
        sum(dasr_demand_difference) over (partition by scenario, hour_id) as summed_demand_difference
    from demand_differences

),

totals as (

    select
        *,  -- noqa: RF02
        -- Total PJM RT Load (1365.13) = as published, or else the sum of 1365.12
        try_cast(coalesce(
            market.published_total_pjm_rt_load, case when market.whole_market then sums.summed_rt_load end
        ) as decimal(22, 6)) as total_pjm_rt_load,
        -- Total PJM DASR Demand Difference (1365.24) = as published, or else the sum of 1365.23
        try_cast(coalesce(
            market.published_total_pjm_dasr_demand_difference,
            case when market.whole_market then sums.summed_demand_difference end
        ) as decimal(25, 6)) as total_pjm_dasr_demand_difference
    from sums
    {% if checking() -%}
        -- A check has PJM's figures for each account.
        inner join market using (scenario, hour_id, customer_id)
    {%- else -%}
        -- Every hour has a market row. With an inner join, DuckDB would hold all the accounts' rows in memory.
        left join market using (scenario, hour_id)
    {%- endif %}

),

obligations as (

    select
        *,
        case
            -- If 1365.24 = 0, then Base DASR Obligation (1365.14) = (1365.11 + 1365.21) * (1365.12 / 1365.13)
            when total_pjm_dasr_demand_difference = 0
                then {{ prorate(
                    'tot_pjm_clrd_base_dasr_mwh + tot_pjm_clrd_additional_dasr_mwh', 'rt_load', 'total_pjm_rt_load',
                    places=(3, 6, 6), scale=9, digits=22
                ) }}
            -- Else Base DASR Obligation (1365.14) = 1365.11 * (1365.12 / 1365.13)
            when total_pjm_dasr_demand_difference <> 0
                then {{ prorate(
                    'tot_pjm_clrd_base_dasr_mwh', 'rt_load', 'total_pjm_rt_load',
                    places=(3, 6, 6), scale=9, digits=22
                ) }}
        end as base_dasr_obligation,
        case
            -- If 1365.24 = 0, the additional reserve was shared as base reserve above.
            when total_pjm_dasr_demand_difference = 0 then 0
            -- Additional DASR Obligation (1365.25) = 1365.21 * (1365.23 / 1365.24)
            else {{ prorate(
                'tot_pjm_clrd_additional_dasr_mwh', 'dasr_demand_difference', 'total_pjm_dasr_demand_difference',
                places=(3, 6, 6), scale=6, digits=25
            ) }}
        end as additional_dasr_obligation,
        -- DASR Credit (2365.20) = 2365.18 * 2365.19
        {{ multiply('dasrmcp', 'cleared_dasr_mwh', places=(3, 3), scale=2, digits=22) }} as dasr_credit
    from totals

),

adjusted as (

    select
        *,
        -- Adjusted Base DASR Obligation (1365.17) = MAX(1365.14 + 1365.15 - 1365.16, 0)
        try_cast(
            {{ at_least_zero('base_dasr_obligation + bilateral_dasr_sales - bilateral_dasr_purchases') }}
            as decimal(22, 9)
        ) as adjusted_base_dasr_oblig
    from obligations

)

select
    scenario,
    customer_id,
    hour_id,
    rt_load,
    total_pjm_rt_load,
    base_dasr_obligation,
    bilateral_dasr_sales,
    bilateral_dasr_purchases,
    adjusted_base_dasr_oblig,
    dasr_demand,
    dasr_load_reconciliation_energy,
    dasr_demand_difference,
    total_pjm_dasr_demand_difference,
    additional_dasr_obligation,
    cleared_dasr_mwh,
    dasr_credit
from adjusted
