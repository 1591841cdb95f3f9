-- A pjm_ column is a figure as PJM printed it. Where there is one, the next formula takes it as its operand.
with determinants as {{ streamed() }} (

    select * from {{ ref('pjm_msrs', 'int_dasr_determinants') }}

),

differences as {{ streamed() }} (

    select
        *,
        -- 1365.23
        try_cast(
            {{ at_least_zero('rt_load + dasr_load_reconciliation_energy - dasr_demand') }} as decimal(25, 6)
        ) as dasr_demand_difference
    from determinants

),

-- The window sum(...) over (partition by hour_id), written as a join: the window sorts every row.
hourly_sums as (

    select
        hour_id as summed_hour,
        try_cast(sum(rt_load) as decimal(22, 6)) as summed_load,
        try_cast(sum(dasr_demand_difference) as decimal(25, 6)) as summed_difference
    from differences
    where origin = 'inputs'
    group by hour_id

),

load_totals as (

    select
        differences.*,
        -- 1365.13
        {{ published_or_summed('pjm_total_rt_load', 'summed_load') }} as total_pjm_rt_load,
        -- 1365.24
        {{ published_or_summed('pjm_total_demand_difference', 'summed_difference') }}
            as total_pjm_dasr_demand_difference
    from differences
    left join hourly_sums on differences.hour_id = hourly_sums.summed_hour

),

-- With no demand difference in all of PJM, the additional reserve is shared as base reserve.
pools as (

    select
        *,
        case
            when total_pjm_dasr_demand_difference = 0
                then tot_pjm_clrd_base_dasr_mwh + tot_pjm_clrd_additional_dasr_mwh
            when total_pjm_dasr_demand_difference <> 0 then tot_pjm_clrd_base_dasr_mwh
        end as base_mwh,
        case
            when total_pjm_dasr_demand_difference = 0 then 0
            else tot_pjm_clrd_additional_dasr_mwh
        end as additional_mwh
    from load_totals

),

obligations as (

    select
        *,
        -- 1365.14
        try_cast(
            {{ prorate('base_mwh', 'rt_load', 'total_pjm_rt_load', places=(3, 6, 6), scale=9) }} as decimal(22, 9)
        ) as base_dasr_obligation,
        -- 1365.25
        try_cast(
            {{ prorate(
                'additional_mwh',
                'coalesce(pjm_dasr_demand_difference, dasr_demand_difference)',
                'total_pjm_dasr_demand_difference',
                places=(3, 6, 6), scale=6
            ) }} as decimal(25, 6)
        ) as additional_dasr_obligation
    from pools

)

select
    *,  -- noqa: AM04
    -- 1365.17
    try_cast(
        {{ at_least_zero(
            'coalesce(pjm_base_dasr_obligation, base_dasr_obligation) + bilateral_dasr_sales - bilateral_dasr_purchases'
        ) }} as decimal(22, 9)
    ) as adjusted_base_dasr_oblig
from obligations
