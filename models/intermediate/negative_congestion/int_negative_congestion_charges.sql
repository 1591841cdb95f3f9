{{ config(materialized='table') }}

with determinants as (

    {{ determinants_of('negative_congestion') }}
    where tot_neg_ex_cong is not null or scenario <> 'inputs'

),

totals as (

    select
        *,
        -- Total PJM DA Load Plus Exports (1370.15) = as published, or else as summed over the month's days
        coalesce(published_mth_total_pjm_load_plus_exports, summed_total) as mth_total_pjm_load_plus_exports
    from determinants

),

charges as (

    select
        *,
        -- DA Operating Reserve Negative Congestion Charge (1370.02) = 1370.30 * (1370.14 / 1370.15)
        {{ prorate(
            'tot_neg_ex_cong', 'mth_load_plus_exports', 'mth_total_pjm_load_plus_exports',
            places=(2, 3, 3), scale=2, digits=22
        ) }} as neg_cong_da_opres_ch
    from totals

)

select
    *,
    published_mth_total_pjm_load_plus_exports is not null as mth_total_pjm_load_plus_exports_is_published,
    -- The report has a row where the charge is greater than 0.
    neg_cong_da_opres_ch > 0 as is_reported
from charges
