-- Where every total was summed, a month's charges make up its congestion, to half a cent for each. The pool
-- also moves with the rounded MWh.
with pools as (

    select
        months.month,
        sum(months.neg_cong_da_opres_ch) - max(months.tot_neg_ex_cong) as miss,
        count(*) * 0.005 + (count(*) + 1) * 0.0005 * max(months.tot_neg_ex_cong)
        / nullif(abs(max(months.mth_total_pjm_load_plus_exports)), 0) as allowance
    from {{ ref('pjm_msrs', 'fct_negative_congestion_months') }} as months
    where
        not months.mth_total_pjm_load_plus_exports_is_published
        and not exists (
            select 1 from {{ ref('pjm_msrs', 'stg_opres_market') }} as market
            where {{ month_start('market.date') }} = months.month and market.total_pjm_da_load_plus_exports is not null
        )
    group by months.month

)

select pools.* from pools
cross join {{ ref('pjm_msrs', 'int_opres_settings') }} as settings
where settings.whole_market and coalesce(abs(pools.miss) > coalesce(pools.allowance, 0), true)
