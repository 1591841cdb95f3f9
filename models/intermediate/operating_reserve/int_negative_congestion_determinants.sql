with congestion as ({{ usable('negative_congestion') }}),

market as ({{ usable('opres_market') }}),

downloads as ({{ usable('pjm_da_negative_congestion_summary') }}),

settings as (

    select * from {{ ref('pjm_msrs', 'int_accepted_settings') }}

),

charges as (

    select * from {{ ref('pjm_msrs', 'int_opres_charges') }}

),

printed_charges as (

    {{ usable_rows_of(
        ['pjm_operating_reserve_charge_summary', 'pjm_operating_reserve_charge_summary_legacy'],
        'customer_id, date, da_opres_charge'
    ) }}

),

settled_days as (

    select
        date,
        max(case when has_totals then total_pjm_da_load_plus_exports end) as total_load
    from charges
    where origin = 'inputs'
    group by date

),

-- Our 1370.15 runs over every market day, and a download's over the account's own ORCh rows.
daily_totals as (

    select
        'inputs' as origin,
        cast(null as integer) as customer_id,
        coalesce(market.date, settled_days.date) as date,
        coalesce(market.total_pjm_da_load_plus_exports, settled_days.total_load) as total_load,
        settings.whole_market as may_be_absent
    from market
    full join settled_days on market.date = settled_days.date
    cross join settings

    union all
    select
        origin,
        customer_id,
        date,
        total_pjm_da_load_plus_exports as total_load,
        false as may_be_absent
    from charges
    where origin = 'download'

),

monthly_totals as (

    select
        origin,
        customer_id,
        {{ month_start('date') }} as month,
        cast(count(total_load) as integer) as days_with_totals,
        -- 1370.15
        case
            when bool_and(total_load is not null or may_be_absent) then try_cast(sum(total_load) as decimal(22, 3))
        end as total_load
    from daily_totals
    group by origin, customer_id, {{ month_start('date') }}

),

account_months as (

    select
        charges.origin,
        charges.customer_id,
        {{ month_start('charges.date') }} as month,
        count(*) as days_settled,
        bool_and(charges.has_totals) as has_totals,
        -- 1370.14
        try_cast(sum(charges.load_plus_exports) as decimal(22, 3)) as mth_load_plus_exports,
        -- 1370.01
        try_cast(sum(coalesce(printed_charges.da_opres_charge, charges.da_opres_charge)) as decimal(22, 2))
            as da_opres_charge
    from charges
    left join printed_charges
        on
            charges.origin = 'download'
            and charges.customer_id = printed_charges.customer_id
            and charges.date = printed_charges.date
    group by charges.origin, charges.customer_id, {{ month_start('charges.date') }}

),

own_rows as (

    select
        account_months.*,
        congestion.tot_neg_ex_cong,
        monthly_totals.days_with_totals,
        -- A member's sum over only some days is no rival to the total on PJM's own row.
        coalesce(congestion.mth_total_pjm_load_plus_exports, case
            when
                monthly_totals.total_load is null
                or (not settings.whole_market and monthly_totals.days_with_totals < day(last_day(congestion.month)))
                then downloads.mth_total_pjm_load_plus_exports
        end) as published_total,
        monthly_totals.total_load as summed_total
    from account_months
    cross join settings
    inner join congestion on account_months.month = congestion.month
    inner join monthly_totals on account_months.month = monthly_totals.month and monthly_totals.origin = 'inputs'
    left join downloads on account_months.customer_id = downloads.customer_id and account_months.month = downloads.month
    where account_months.origin = 'inputs'

),

whole_downloaded_months as (

    select
        account_months.*,
        monthly_totals.total_load
    from account_months
    inner join monthly_totals
        on account_months.customer_id = monthly_totals.customer_id and account_months.month = monthly_totals.month
    where account_months.origin = 'download' and account_months.days_settled = day(last_day(account_months.month))

)

select
    'inputs' as origin,
    customer_id,
    month,
    has_totals and coalesce(published_total, summed_total) is not null as has_totals,
    days_with_totals,
    published_total is not null as mth_total_pjm_load_plus_exports_is_published,
    tot_neg_ex_cong,
    mth_load_plus_exports,
    coalesce(published_total, summed_total) as mth_total_pjm_load_plus_exports,
    da_opres_charge,
    null as pjm_mth_load_plus_exports,
    null as pjm_mth_total_pjm_load_plus_exports
from own_rows

-- A download's monthly figures are recomputed where ORCh covers the month, and otherwise stand as printed.
union all
select
    'download' as origin,
    downloads.customer_id,
    downloads.month,
    true as has_totals,
    cast(coalesce(whole.days_settled, 0) as integer) as days_with_totals,
    whole.month is null as mth_total_pjm_load_plus_exports_is_published,
    downloads.tot_neg_ex_cong,
    coalesce(whole.mth_load_plus_exports, downloads.mth_load_plus_exports) as mth_load_plus_exports,
    coalesce(whole.total_load, downloads.mth_total_pjm_load_plus_exports) as mth_total_pjm_load_plus_exports,
    coalesce(whole.da_opres_charge, downloads.da_opres_charge) as da_opres_charge,
    downloads.mth_load_plus_exports as pjm_mth_load_plus_exports,
    downloads.mth_total_pjm_load_plus_exports as pjm_mth_total_pjm_load_plus_exports
from downloads
left join whole_downloaded_months as whole
    on downloads.customer_id = whole.customer_id and downloads.month = whole.month
