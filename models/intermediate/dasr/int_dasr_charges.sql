{{ config(materialized='table') }}

with obligations as (

    select * from {{ ref('pjm_msrs', 'int_dasr_obligations') }}

),

market as (

    select * from {{ ref('pjm_msrs', 'int_dasr_moved_obligations') }}

),

sums as (

    select
        *,
        sum(adjusted_base_dasr_oblig) over (partition by origin, hour_id) as summed_base_oblig,
        sum(additional_dasr_obligation) over (partition by origin, hour_id) as summed_additional_oblig,
        sum(dasr_credit) over (partition by origin, hour_id) as summed_credits
    from obligations

),

totals as (

    select
        *,  -- noqa: RF02
        -- Total PJM Base DASR Adjusted Obligation (1365.18) = as published, or else the sum of 1365.17
        try_cast(coalesce(
            market.published_base_oblig, case when market.whole_market then sums.summed_base_oblig end
        ) as decimal(22, 9)) as tot_pjm_base_adj_dasr_oblig,
        -- Total PJM Additional DASR Obligation (1365.26) = as published, or else the sum of 1365.25
        try_cast(coalesce(
            market.published_additional_oblig, case when market.whole_market then sums.summed_additional_oblig end
        ) as decimal(25, 6)) as tot_pjm_additional_dasr_oblig,
        -- Total PJM DASR Credits (1365.19) = as published, or else the sum of 2365.20
        try_cast(coalesce(
            market.published_credits, case when market.whole_market then sums.summed_credits end
        ) as decimal(22, 2)) as total_pjm_dasr_credits
    from sums
    inner join market using (origin, hour_id, market_id)

),

charges as (

    select
        *,
        -- Base DASR Charge (1365.01) = 1365.19 * (1365.17 / (1365.18 + 1365.26))
        {{ prorate(
            'total_pjm_dasr_credits',
            'adjusted_base_dasr_oblig',
            'tot_pjm_base_adj_dasr_oblig + tot_pjm_additional_dasr_oblig',
            places=(2, 9, 9), scale=2, digits=22
        ) }} as base_dasr_charge,
        -- Additional DASR Charge (1365.02) = 1365.19 * (1365.25 / (1365.18 + 1365.26))
        {{ prorate(
            'total_pjm_dasr_credits',
            'additional_dasr_obligation',
            'tot_pjm_base_adj_dasr_oblig + tot_pjm_additional_dasr_oblig',
            places=(2, 6, 9), scale=2, digits=22
        ) }} as additional_dasr_charge
    from totals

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
    published_rt_load is not null as total_pjm_rt_load_is_published,
    published_base_oblig is not null as tot_pjm_base_adj_dasr_oblig_is_published,
    published_demand_difference is not null as total_pjm_dasr_demand_difference_is_published,
    published_additional_oblig is not null as tot_pjm_additional_dasr_oblig_is_published,
    published_credits is not null as total_pjm_dasr_credits_is_published,
    total_pjm_rt_load_is_moved,
    tot_pjm_base_adj_dasr_oblig_is_moved,
    total_pjm_dasr_demand_difference_is_moved,
    tot_pjm_additional_dasr_oblig_is_moved,
    total_pjm_dasr_credits_is_moved,
    -- With no price, the credit is unknown. With a price and no totals, the charges are.
    case
        when not has_totals then case when dasrmcp is null then cleared_dasr_mwh when dasrmcp <> 0 then rt_load end
    end as unpriced_mwh,
    -- The report has a row where a charge, the credit or the reconciliation energy is not 0.
    base_dasr_charge <> 0 or additional_dasr_charge <> 0 or dasr_credit <> 0 or dasr_load_reconciliation_energy <> 0
        as is_reported
from charges
where origin <> 'presumed'
