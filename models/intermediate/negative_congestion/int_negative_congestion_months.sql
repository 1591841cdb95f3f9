-- depends_on: {{ ref('pjm_msrs', 'int_opres_result_issues') }}

with market as ({{ usable('opres_market') }}),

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
        max(case when has_totals then coalesce(found_total, total_pjm_da_load_plus_exports) end) as daily_total,
        max(published_load_plus_exports - found_total) as moved_by
    from own_days
    group by date

),

market_days as (

    select
        coalesce(market.date, settled_totals.date) as date,
        coalesce(market.total_pjm_da_load_plus_exports, settled_totals.daily_total) as daily_total,
        settled_totals.moved_by
    from market
    full join settled_totals on market.date = settled_totals.date

),

market_months as (

    select
        {{ month_start('market_days.date') }} as month,
        cast(count(market_days.daily_total) as integer) as days_with_totals,
        try_cast(sum(market_days.moved_by) as decimal(22, 3)) as days_moved_by,
        -- Total PJM DA Load Plus Exports (1370.15) = the month's sum of 1370.13, over every market day
        case
            when bool_and(market_days.daily_total is not null or settings.whole_market)
                then try_cast(sum(market_days.daily_total) as decimal(22, 3))
        end as summed_total
    from market_days
    cross join settings
    group by {{ month_start('market_days.date') }}

)

select
    account_months.*,
    market_months.days_with_totals,
    market_months.summed_total,
    market_months.days_moved_by
from account_months
left join market_months on account_months.month = market_months.month
