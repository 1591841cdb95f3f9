-- Where every total was summed, the charges make up the pool. Pennies are not forced to balance, so
-- each rounded amount may be half a cent off. A month's pool also moves with its rounded MWh.
with pools as (

    select
        '1365' as charge,
        cast(hour_id as string) as period,
        sum(base_dasr_charge) + sum(additional_dasr_charge) - sum(dasr_credit) as miss,
        count(*) * 0.01 as allowance
    from {{ ref('pjm_msrs', 'fct_dasr_hours') }}
    where
        not (
            tot_pjm_base_adj_dasr_oblig_is_published
            or tot_pjm_additional_dasr_oblig_is_published
            or total_pjm_dasr_credits_is_published
        )
    group by hour_id

    union all
    select
        '1370.01' as charge,
        cast(operating_date as string) as period,
        sum(da_opres_charge) - max(total_pjm_da_opres_credit) as miss,
        count(*) * 0.005 as allowance
    from {{ ref('pjm_msrs', 'fct_opres_days') }}
    where not total_pjm_da_load_plus_exports_is_published
    group by operating_date

    union all
    select
        '1370.02' as charge,
        cast(months.month as string) as period,
        sum(months.neg_cong_da_opres_ch) - max(months.tot_neg_ex_cong) as miss,
        count(*) * 0.005 + (count(*) + 1) * 0.0005 * max(months.tot_neg_ex_cong)
        / nullif(abs(max(months.mth_total_pjm_load_plus_exports)), 0) as allowance
    from {{ ref('pjm_msrs', 'fct_negative_congestion_months') }} as months
    where
        not months.mth_total_pjm_load_plus_exports_is_published
        and not exists (
            select 1 from ({{ usable('opres_market') }}) as market
            where {{ month_start('market.date') }} = months.month and market.total_pjm_da_load_plus_exports is not null
        )
    group by months.month

)

select pools.* from pools
cross join {{ ref('pjm_msrs', 'build_info') }} as build_info
where build_info.whole_market and coalesce(abs(pools.miss) > coalesce(pools.allowance, 0), true)
