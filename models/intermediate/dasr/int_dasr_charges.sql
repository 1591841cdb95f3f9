{{ config(materialized='table') }}

with obligations as (

    select * from {{ ref('pjm_msrs', 'int_dasr_obligations') }}

),

market as (

    {% if checking() -%}
        -- In a check each account's row has its own PJM figures, with 1365.18, 1365.26 and 1365.19 moved.
        select * from {{ ref('pjm_msrs', 'chk_dasr_obligation_totals') }}
    {%- else -%}
        select * from {{ ref('pjm_msrs', 'int_dasr_market') }}
    {%- endif %}

),

sums as (

    select
        *,
        sum(adjusted_base_dasr_oblig) over (partition by scenario, hour_id) as summed_base_oblig,
        sum(additional_dasr_obligation) over (partition by scenario, hour_id) as summed_additional_oblig,
        sum(dasr_credit) over (partition by scenario, hour_id) as summed_credits
    from obligations

),

totals as (

    select
        *,  -- noqa: RF02
        -- Total PJM Base DASR Adjusted Obligation (1365.18) = as published, or else the sum of 1365.17
        try_cast(coalesce(
            market.published_tot_pjm_base_adj_dasr_oblig, case when market.whole_market then sums.summed_base_oblig end
        ) as decimal(22, 9)) as tot_pjm_base_adj_dasr_oblig,
        -- Total PJM Additional DASR Obligation (1365.26) = as published, or else the sum of 1365.25
        try_cast(coalesce(
            market.published_tot_pjm_additional_dasr_oblig,
            case when market.whole_market then sums.summed_additional_oblig end
        ) as decimal(25, 6)) as tot_pjm_additional_dasr_oblig,
        -- Total PJM DASR Credits (1365.19) = as published, or else the sum of 2365.20
        try_cast(coalesce(
            market.published_total_pjm_dasr_credits, case when market.whole_market then sums.summed_credits end
        ) as decimal(22, 2)) as total_pjm_dasr_credits
    from sums
    {% if checking() -%}
        -- A check has PJM's figures for each account.
        inner join market using (scenario, hour_id, customer_id)
    {%- else -%}
        -- Every hour has a market row. With an inner join, DuckDB would hold all the accounts' rows in memory.
        left join market using (scenario, hour_id)
    {%- endif %}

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
    {{ all_but([
        'summed_base_oblig', 'summed_additional_oblig', 'summed_credits', 'published_total_pjm_rt_load',
        'published_tot_pjm_base_adj_dasr_oblig', 'published_total_pjm_dasr_demand_difference',
        'published_tot_pjm_additional_dasr_oblig', 'published_total_pjm_dasr_credits'
    ]) }},
    published_total_pjm_rt_load is not null as total_pjm_rt_load_is_published,
    published_tot_pjm_base_adj_dasr_oblig is not null as tot_pjm_base_adj_dasr_oblig_is_published,
    published_total_pjm_dasr_demand_difference is not null as total_pjm_dasr_demand_difference_is_published,
    published_tot_pjm_additional_dasr_oblig is not null as tot_pjm_additional_dasr_oblig_is_published,
    published_total_pjm_dasr_credits is not null as total_pjm_dasr_credits_is_published,
    -- The report has a row where a charge, the credit or the reconciliation energy is not 0.
    base_dasr_charge <> 0 or additional_dasr_charge <> 0 or dasr_credit <> 0 or dasr_load_reconciliation_energy <> 0
        as is_reported
from charges
