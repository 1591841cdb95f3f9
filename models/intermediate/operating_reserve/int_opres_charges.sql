{{ config(materialized='table') }}

with determinants as ({{ determinants_of('opres') }}),

totals as (

    select
        *,
        -- Total PJM DA Load Plus Exports (1370.13) = as published, or else the sum of 3000.37 + 1370.12
        try_cast(coalesce(
            published_total_pjm_da_load_plus_exports,
            case when whole_market then sum(da_load + da_opres_exports) over (partition by scenario, date) end
        ) as decimal(22, 6)) as total_pjm_da_load_plus_exports,
        -- Bal Operating Reserve for Reliability Charge (1375.36) = 1375.41 + 1375.45 + 1375.49
        try_cast(rto_reliability_charge + east_reliability_charge + west_reliability_charge as decimal(22, 2))
            as bal_opres_for_rel_charge,
        -- Bal Operating Reserve for Deviations Charge (1375.37) = 1375.53 + 1375.57 + 1375.61
        try_cast(rto_deviations_charge + east_deviations_charge + west_deviations_charge as decimal(22, 2))
            as bal_opres_for_dev_charge,
        {{ in_layout('pjm_operating_reserve_charge_summary_legacy', 'date') }} as is_legacy
    from determinants

)

select
    *,
    -- DA Operating Reserve Charge (1370.01) = 1370.11 * ((3000.37 + 1370.12) / 1370.13)
    {{ prorate(
        'total_pjm_da_opres_credit', 'da_load + da_opres_exports', 'total_pjm_da_load_plus_exports',
        places=(2, 6, 6), scale=2, digits=22
    ) }} as da_opres_charge,
    try_cast(case
        -- The earlier layout has no formula for 1375.01, so it is taken as given.
        when is_legacy then legacy_bal_opres_charge
        -- Bal Operating Reserve Charge (1375.01) = 1375.36 + 1375.37
        else bal_opres_for_rel_charge + bal_opres_for_dev_charge
    end as decimal(22, 2)) as bal_opres_charge,
    published_total_pjm_da_load_plus_exports is not null as total_pjm_da_load_plus_exports_is_published,
    -- The report has every row.
    true as is_reported
from totals
