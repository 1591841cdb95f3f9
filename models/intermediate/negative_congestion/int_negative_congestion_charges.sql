{{ config(materialized='table') }}

with determinants as (

    select * from {{ ref('pjm_msrs', 'int_negative_congestion_moved_totals') }}

),

charges as (

    select
        *,
        -- DA Operating Reserve Negative Congestion Charge (1370.02) = 1370.30 * (1370.14 / 1370.15)
        {{ prorate(
            'tot_neg_ex_cong', 'mth_load_plus_exports', 'mth_total_pjm_load_plus_exports',
            places=(2, 3, 3), scale=2, digits=22
        ) }} as neg_cong_da_opres_ch
    from determinants

)

select
    *,
    mth_total_pjm_load_plus_exports <> found_total as mth_total_pjm_load_plus_exports_is_moved,
    case when not has_totals and tot_neg_ex_cong > 0 then mth_load_plus_exports end as unpriced_mwh,
    -- The report has a row where the charge is greater than 0.
    neg_cong_da_opres_ch > 0 as is_reported
from charges
