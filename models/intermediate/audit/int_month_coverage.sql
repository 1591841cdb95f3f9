with settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

hours as (

    select * from {{ ref('pjm_msrs', 'int_hours') }}

),

metered as ({{ usable('rt_load') }}),

customers as ({{ usable('customers') }}),

billed_accounts as (

    select distinct customer_id from ({{ usable('bills') }}) as bills

),

-- An account with load has rows all month, so its own rows are the measure. A DASRChCr download
-- is the exception: it has no row for a day on which the reserve cost nothing.
own_days as (

    select
        charges.origin,
        'DASRChCr' as report,
        charges.customer_id,
        hours.operating_date,
        bool_or(charges.rt_load <> 0) as is_continuous,
        count(metered.hour_id) = max(hours.hours_in_day) as is_whole_day
    from {{ ref('pjm_msrs', 'int_dasr_charges') }} as charges
    inner join hours on charges.hour_id = hours.hour_id
    inner join billed_accounts on charges.customer_id = billed_accounts.customer_id
    left join metered on charges.customer_id = metered.customer_id and charges.hour_id = metered.hour_id
    where charges.origin = 'inputs' and charges.has_totals
    group by charges.origin, charges.customer_id, hours.operating_date

    union all
    select
        origin,
        'ORCh' as report,
        customer_id,
        date as operating_date,
        coalesce(da_load <> 0, false) as is_continuous,
        true as is_whole_day
    from {{ ref('pjm_msrs', 'int_opres_charges') }}
    where has_totals

),

-- Other accounts have rows on some days only. For them a day counts if the market data or a download covers it.
market_days as (

    {% for report, name in [
        ('DASRChCr', 'dasr_market'), ('DASyncCr', 'da_sync_prices'), ('LRTier2Cr', 'tier2_prices')
    ] -%}
        select distinct
            '{{ report }}' as report,
            hours.operating_date
        from ({{ usable(name) }}) as market
        inner join hours on market.hour_id = hours.hour_id
        union all
    {% endfor -%}
    select
        'ORCh' as report,
        date as operating_date
    from ({{ usable('opres_market') }}) as market

),

days as (

    select
        *,
        true as is_own_row
    from own_days

    union all
    select
        'inputs' as origin,
        market_days.report,
        customers.customer_id,
        market_days.operating_date,
        false as is_continuous,
        true as is_whole_day,
        false as is_own_row
    from market_days
    cross join customers
    inner join billed_accounts on customers.customer_id = billed_accounts.customer_id

    union all
    select
        'download' as origin,
        report,
        customer_id,
        operating_date,
        false as is_continuous,
        true as is_whole_day,
        false as is_own_row
    from {{ ref('pjm_msrs', 'int_covered_days') }}

)

select
    days.report,
    days.customer_id,
    {{ month_start('days.operating_date') }} as month,
    case
        when bool_or(days.is_continuous) then count(case when days.is_own_row and days.is_whole_day then 1 end)
        else count(distinct days.operating_date)
    end as days_covered
from days
cross join settings
where days.origin = {{ our_origin('settings') }}
group by days.report, days.customer_id, {{ month_start('days.operating_date') }}
