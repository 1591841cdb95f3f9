{{ config(materialized='table') }}

with determinants as ({{ determinants_of('da_sync') }}),

branches as (

    select
        *,
        case
            when is_condenser then 'condenser'
            when has_secondary_reserve then 'secondary_reserve'
            else 'no_secondary_reserve'
        end as opportunity_cost_branch
    from determinants

),

credits as (

    select
        *,
        -- DA SRMCP Credit (2366.13) = 3001.74 * (2366.11 + 2366.12)
        {{ multiply('da_srmcp', 'da_sync_self_mw + da_sync_pjm_mw', places=(6, 3), scale=9, digits=22) }}
            as da_srmcp_cr,
        try_cast(case opportunity_cost_branch
            -- For a synchronous condenser, DA Synch Reserve Opportunity Cost (2366.15) = 3001.96 + 3001.97
            when 'condenser' then da_cond_energy_cost + da_cond_startup_cost
            -- With no secondary reserve assignment, 2366.15 = 3000.24 * (3001.85 - 3001.86) - 3001.87
            when 'no_secondary_reserve'
                then
                    {{ multiply('da_lmp', 'da_lmp_des_mw - da_sched_energy_mw', places=(6, 3), scale=9, digits=29) }}
                    - da_energy_offer_amt
            -- With a secondary reserve assignment, 2366.15 = 3000.24 * 2366.12 - 3001.87
            when 'secondary_reserve'
                then
                    {{ multiply('da_lmp', 'da_sync_pjm_mw', places=(6, 3), scale=9, digits=29) }}
                    - da_energy_offer_amt
        end as decimal(22, 9)) as da_sync_res_opp_cost
    from branches

)

select
    *,
    -- The report has a row where the credit is not 0.
    da_srmcp_cr <> 0 as is_reported
{% if checking() -%}
    -- A download's row was settled on each branch of 2366.15, and keeps the one that is nearest to PJM's figure.
    from ({{ on_nearest_branch('credits') }}) as nearest
{%- else -%}
    from credits
{%- endif %}
