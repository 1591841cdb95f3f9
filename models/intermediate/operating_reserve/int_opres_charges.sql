{{ config(materialized='table') }}

with determinants as (

    select * from {{ ref('pjm_msrs', 'int_opres_moved_totals') }}

),

totals as (

    select
        *,
        -- Total PJM DA Load Plus Exports (1370.13) = as published, or else the sum of 3000.37 + 1370.12
        try_cast(coalesce(
            published_load_plus_exports,
            case when whole_market then sum(da_load + da_opres_exports) over (partition by origin, date) end
        ) as decimal(22, 6)) as total_pjm_da_load_plus_exports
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
    published_load_plus_exports is not null as total_pjm_da_load_plus_exports_is_published,
    published_load_plus_exports <> found_total as total_pjm_da_load_plus_exports_is_moved,
    case when not has_totals then da_load + da_opres_exports end as unpriced_mwh,
    -- The report has every row.
    true as is_reported
from totals
