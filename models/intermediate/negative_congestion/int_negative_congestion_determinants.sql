-- depends_on: {{ ref('pjm_msrs', 'int_negative_congestion_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_opres_result_issues') }}

with congestion as (

    select * from {{ ref('pjm_msrs', 'stg_negative_congestion') }}
    where {{ is_usable('negative_congestion') }}

),

market as (

    select * from {{ ref('pjm_msrs', 'stg_opres_market') }}
    where {{ is_usable('opres_market') }}

),

account_days as (

    {% if checking() -%}
        -- A check adds the days of PJM's ORCh, in a scenario for each account.
        select * from {{ ref('pjm_msrs', 'chk_negative_congestion_days') }}
    {%- else -%}
        select * from {{ ref('pjm_msrs', 'int_opres_charges') }}
    {%- endif %}

),

account_months as (

    select
        scenario,
        customer_id,
        {{ month_start('date') }} as month,
        -- DA Load Plus Exports (1370.14) = the month's sum of 3000.37 + 1370.12
        try_cast(sum(da_load + da_opres_exports) as decimal(22, 3)) as mth_load_plus_exports,
        -- DA Operating Reserve Charge (1370.01) = the month's sum of the daily 1370.01
        try_cast(sum(da_opres_charge) as decimal(22, 2)) as da_opres_charge
    from account_days
    group by scenario, customer_id, {{ month_start('date') }}

),

-- A day of the market counts even if none of our accounts has a row on it.
market_days as (

    select
        scenario,
        date,
        max(total_pjm_da_load_plus_exports) as daily_total
    from (
        select scenario, date, total_pjm_da_load_plus_exports from account_days  -- noqa: LT09
        union all
        select 'inputs' as scenario, date, total_pjm_da_load_plus_exports from market  -- noqa: LT09
    ) as each_day
    group by scenario, date

),

market_months as (

    select
        market_days.scenario,
        {{ month_start('market_days.date') }} as month,
        cast(count(market_days.daily_total) as integer) as days_with_totals,
        -- Total PJM DA Load Plus Exports (1370.15) = the month's sum of 1370.13
        case
            when bool_and(market_days.daily_total is not null or settings.whole_market)
                then try_cast(sum(market_days.daily_total) as decimal(22, 3))
        end as summed_total
    from market_days
    cross join {{ ref('pjm_msrs', 'int_opres_settings') }} as settings
    group by market_days.scenario, {{ month_start('market_days.date') }}

)

select
    account_months.*,
    congestion.tot_neg_ex_cong,
    congestion.mth_total_pjm_load_plus_exports as published_mth_total_pjm_load_plus_exports,
    market_months.summed_total,
    market_months.days_with_totals,
    market_months.days_with_totals < day(last_day(account_months.month)) as is_estimate
from account_months
inner join market_months
    on account_months.scenario = market_months.scenario and account_months.month = market_months.month
left join congestion on account_months.month = congestion.month
