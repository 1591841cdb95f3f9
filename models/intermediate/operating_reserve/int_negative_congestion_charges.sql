{{ config(materialized='table') }}

with determinants as (

    select * from {{ ref('pjm_msrs', 'int_negative_congestion_determinants') }}

),

charges as (

    select
        *,
        -- 1370.02
        try_cast(
            {{ prorate(
                'tot_neg_ex_cong',
                'coalesce(pjm_mth_load_plus_exports, mth_load_plus_exports)',
                'coalesce(pjm_mth_total_pjm_load_plus_exports, mth_total_pjm_load_plus_exports)',
                places=(2, 3, 3), scale=2
            ) }} as decimal(22, 2)
        ) as neg_cong_da_opres_ch
    from determinants

)

select
    origin,
    customer_id,
    month,
    has_totals,
    tot_neg_ex_cong,
    mth_load_plus_exports,
    mth_total_pjm_load_plus_exports,
    da_opres_charge,
    neg_cong_da_opres_ch,
    mth_total_pjm_load_plus_exports_is_published,
    days_with_totals,
    origin = 'inputs' and days_with_totals < day(last_day(month)) as is_estimate,
    -- The report's row filter.
    neg_cong_da_opres_ch > 0 as is_reported
from charges
