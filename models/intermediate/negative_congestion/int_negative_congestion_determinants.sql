-- depends_on: {{ ref('pjm_msrs', 'int_opres_result_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_negative_congestion_input_issues') }}

with congestion as ({{ usable('negative_congestion') }}),

market as ({{ usable('opres_market') }}),

downloads as ({{ usable('pjm_da_negative_congestion_summary') }}),

settings as (

    select * from {{ ref('pjm_msrs', 'int_opres_settings') }}

),

own_days as (

    select * from {{ ref('pjm_msrs', 'int_opres_charges') }}
    where origin = 'inputs'

),

printed_days as (

    {{ usable_rows_of(
        ['pjm_operating_reserve_charge_summary', 'pjm_operating_reserve_charge_summary_legacy'],
        'customer_id, date, da_load, da_opres_exports, total_pjm_da_load_plus_exports, da_opres_charge, version'
    ) }}

),

account_days as (

    select
        'inputs' as origin,
        customer_id,
        date,
        has_totals,
        da_load,
        da_opres_exports,
        total_pjm_da_load_plus_exports,
        da_opres_charge,
        null as version_number
    from own_days

    union all
    select
        'download' as origin,
        customer_id,
        date,
        da_load + da_opres_exports + total_pjm_da_load_plus_exports + da_opres_charge is not null as has_totals,
        da_load,
        da_opres_exports,
        total_pjm_da_load_plus_exports,
        da_opres_charge,
        {{ version_number('version') }} as version_number
    from printed_days

),

account_months as (

    select
        origin,
        customer_id,
        {{ month_start('date') }} as month,
        cast(count(*) as integer) as days_settled,
        bool_and(has_totals) as has_totals,
        min(version_number) as lowest_version,
        max(version_number) as highest_version,
        -- DA Load Plus Exports (1370.14) = the month's sum of 3000.37 + 1370.12
        try_cast(sum(da_load + da_opres_exports) as decimal(22, 3)) as mth_load_plus_exports,
        try_cast(sum(total_pjm_da_load_plus_exports) as decimal(22, 3)) as total_of_own_days,
        -- DA Operating Reserve Charge (1370.01) = the month's sum of the daily 1370.01
        try_cast(sum(da_opres_charge) as decimal(22, 2)) as da_opres_charge
    from account_days
    group by origin, customer_id, {{ month_start('date') }}

),

settled_totals as (

    select
        date,
        max(case when has_totals then total_pjm_da_load_plus_exports end) as daily_total
    from own_days
    group by date

),

market_days as (

    select
        coalesce(market.date, settled_totals.date) as date,
        coalesce(market.total_pjm_da_load_plus_exports, settled_totals.daily_total) as daily_total
    from market
    full join settled_totals on market.date = settled_totals.date

),

market_months as (

    select
        {{ month_start('market_days.date') }} as month,
        cast(count(market_days.daily_total) as integer) as days_with_totals,
        -- Total PJM DA Load Plus Exports (1370.15) = the month's sum of 1370.13, over every market day
        case
            when bool_and(market_days.daily_total is not null or settings.whole_market)
                then try_cast(sum(market_days.daily_total) as decimal(22, 3))
        end as summed_total
    from market_days
    cross join settings
    group by {{ month_start('market_days.date') }}

),

own_rows as (

    select
        account_months.*,
        congestion.tot_neg_ex_cong,
        market_months.days_with_totals,
        market_months.summed_total,
        -- A member's sum over only some days is no rival to the total on PJM's own row.
        coalesce(congestion.mth_total_pjm_load_plus_exports, case
            when
                market_months.summed_total is null
                or (not settings.whole_market and market_months.days_with_totals < day(last_day(congestion.month)))
                then downloads.mth_total_pjm_load_plus_exports
        end) as published_total
    from account_months
    cross join settings
    inner join congestion on account_months.month = congestion.month
    inner join market_months on account_months.month = market_months.month
    left join downloads on account_months.customer_id = downloads.customer_id and account_months.month = downloads.month
    where account_months.origin = 'inputs'

),

whole_downloaded_months as (

    select * from account_months
    where origin = 'download' and has_totals and days_settled = day(last_day(month))

)

select
    'inputs' as origin,
    customer_id,
    month,
    has_totals and coalesce(published_total, summed_total) is not null as has_totals,
    days_with_totals,
    days_with_totals < day(last_day(month)) as is_estimate,
    published_total is not null as mth_total_pjm_load_plus_exports_is_published,
    tot_neg_ex_cong,
    mth_load_plus_exports,
    coalesce(published_total, summed_total) as mth_total_pjm_load_plus_exports,
    da_opres_charge
from own_rows

-- A download's monthly figures are summed again where ORCh covers the month in the same Version, and otherwise
-- stand as printed.
union all
select
    'download' as origin,
    downloads.customer_id,
    downloads.month,
    true as has_totals,
    coalesce(whole.days_settled, 0) as days_with_totals,
    false as is_estimate,
    whole.month is null as mth_total_pjm_load_plus_exports_is_published,
    downloads.tot_neg_ex_cong,
    coalesce(whole.mth_load_plus_exports, downloads.mth_load_plus_exports) as mth_load_plus_exports,
    coalesce(whole.total_of_own_days, downloads.mth_total_pjm_load_plus_exports) as mth_total_pjm_load_plus_exports,
    coalesce(whole.da_opres_charge, downloads.da_opres_charge) as da_opres_charge
from downloads
left join whole_downloaded_months as whole
    on
        downloads.customer_id = whole.customer_id
        and downloads.month = whole.month
        and coalesce(whole.lowest_version = {{ version_number('downloads.version') }}, true)
        and coalesce(whole.lowest_version = whole.highest_version, true)
