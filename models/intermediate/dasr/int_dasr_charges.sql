{{ config(materialized='table') }}

with obligations as {{ streamed() }} (

    select * from {{ ref('pjm_msrs', 'int_dasr_obligations') }}

),

credits as {{ streamed() }} (

    select
        *,
        -- 2365.20
        try_cast({{ multiply('dasrmcp', 'cleared_dasr_mwh', places=(3, 3), scale=2) }} as decimal(22, 2)) as dasr_credit
    from obligations

),

-- The window sum(...) over (partition by hour_id), written as a join: the window sorts every row.
hourly_sums as (

    select
        hour_id as summed_hour,
        try_cast(sum(adjusted_base_dasr_oblig) as decimal(22, 9)) as summed_base,
        try_cast(sum(additional_dasr_obligation) as decimal(25, 6)) as summed_additional,
        try_cast(sum(dasr_credit) as decimal(22, 2)) as summed_credits
    from credits
    where origin = 'inputs'
    group by hour_id

),

totals as (

    select
        credits.*,
        -- 1365.18
        {{ published_or_summed('pjm_total_base_oblig', 'summed_base') }} as tot_pjm_base_adj_dasr_oblig,
        -- 1365.26
        {{ published_or_summed('pjm_total_additional_oblig', 'summed_additional') }} as tot_pjm_additional_dasr_oblig,
        -- 1365.19
        {{ published_or_summed('pjm_total_credits', 'summed_credits') }} as total_pjm_dasr_credits
    from credits
    left join hourly_sums on credits.hour_id = hourly_sums.summed_hour

),

operands as (

    select
        *,
        tot_pjm_base_adj_dasr_oblig + tot_pjm_additional_dasr_oblig as all_obligations,
        coalesce(pjm_adjusted_base_dasr_oblig, adjusted_base_dasr_oblig) as base_mwh_charged,
        coalesce(pjm_additional_dasr_obligation, additional_dasr_obligation) as additional_mwh_charged
    from totals

),

charges as (

    select
        *,
        -- 1365.01
        try_cast(
            {{ prorate('total_pjm_dasr_credits', 'base_mwh_charged', 'all_obligations', places=(2, 9, 9), scale=2) }}
            as decimal(22, 2)
        ) as base_dasr_charge,
        -- 1365.02
        try_cast(
            {{ prorate(
                'total_pjm_dasr_credits', 'additional_mwh_charged', 'all_obligations', places=(2, 6, 9), scale=2
            ) }} as decimal(22, 2)
        ) as additional_dasr_charge
    from operands

)

select
    origin,
    customer_id,
    hour_id,
    has_totals,
    tot_pjm_clrd_base_dasr_mwh,
    rt_load,
    total_pjm_rt_load,
    base_dasr_obligation,
    bilateral_dasr_sales,
    bilateral_dasr_purchases,
    adjusted_base_dasr_oblig,
    tot_pjm_base_adj_dasr_oblig,
    tot_pjm_clrd_additional_dasr_mwh,
    dasr_demand,
    dasr_load_reconciliation_energy,
    dasr_demand_difference,
    total_pjm_dasr_demand_difference,
    additional_dasr_obligation,
    tot_pjm_additional_dasr_oblig,
    total_pjm_dasr_credits,
    base_dasr_charge,
    additional_dasr_charge,
    dasrmcp,
    cleared_dasr_mwh,
    dasr_credit,
    pjm_total_rt_load is not null as total_pjm_rt_load_is_published,
    pjm_total_base_oblig is not null as tot_pjm_base_adj_dasr_oblig_is_published,
    pjm_total_demand_difference is not null as total_pjm_dasr_demand_difference_is_published,
    pjm_total_additional_oblig is not null as tot_pjm_additional_dasr_oblig_is_published,
    pjm_total_credits is not null as total_pjm_dasr_credits_is_published,
    -- The report's row filter.
    base_dasr_charge <> 0 or additional_dasr_charge <> 0 or dasr_credit <> 0 or dasr_load_reconciliation_energy <> 0
        as is_reported
from charges
