{{ config(materialized='table') }}

with determinants as (

    select * from {{ ref('pjm_msrs', 'int_opres_determinants') }}

),

account_loads as (

    select
        *,
        da_load + da_opres_exports as load_plus_exports,
        date < {{ opres_cutover() }} as is_legacy
    from determinants

),

totals as (

    select
        *,
        -- 1370.13
        {{ published_or_summed(
            'total_pjm_da_load_plus_exports',
            'try_cast(sum(load_plus_exports) over (partition by origin, date) as decimal(22, 6))'
        ) }} as total_load,
        total_pjm_da_load_plus_exports is not null as is_published
    from account_loads

)

select
    origin,
    customer_id,
    date,
    has_totals,
    is_legacy,
    total_pjm_da_opres_credit,
    da_load,
    da_opres_exports,
    load_plus_exports,
    total_load as total_pjm_da_load_plus_exports,
    bal_opres_for_rel_charge,
    bal_opres_for_dev_charge,
    bal_opres_local_constraint_charge,
    total_pjm_bal_opres_credit,
    generator_deviation,
    injection_deviation,
    withdrawal_deviation,
    total_pjm_deviations,
    -- 1370.01
    try_cast(
        {{ prorate('total_pjm_da_opres_credit', 'load_plus_exports', 'total_load', places=(2, 6, 6), scale=2) }}
        as decimal(22, 2)
    ) as da_opres_charge,
    -- 1375.01, which the earlier layout takes as given
    try_cast(case
        when is_legacy then legacy_bal_opres_charge
        else bal_opres_for_rel_charge + bal_opres_for_dev_charge
    end as decimal(22, 2)) as bal_opres_charge,
    is_published as total_pjm_da_load_plus_exports_is_published,
    -- ORCh has no row filter.
    true as is_reported
from totals
