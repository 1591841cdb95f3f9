-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_opres_input_issues') }}

with settings as (

    select * from {{ ref('pjm_msrs', 'int_opres_settings') }}

),

balancing as (

    select * from {{ ref('pjm_msrs', 'int_opres_balancing') }}

),

market as ({{ usable('opres_market') }}),

hourly_load as ({{ usable('da_load') }}),

downloads as (

    {{ usable_rows_of(
        ['pjm_operating_reserve_charge_summary', 'pjm_operating_reserve_charge_summary_legacy'],
        'customer_id, date, total_pjm_da_opres_credit, total_pjm_da_load_plus_exports, da_load, da_opres_exports'
    ) }}

),

downloaded_days as (

    select
        date,
        max(total_pjm_da_opres_credit) as total_pjm_da_opres_credit,
        max(total_pjm_da_load_plus_exports) as total_pjm_da_load_plus_exports
    from downloads
    group by date

),

daily_load as (

    select
        hourly_load.customer_id,
        hours.operating_date as date,
        sum(hourly_load.da_load) as da_load,
        sum(hourly_load.da_opres_exports) as da_opres_exports
    from hourly_load
    inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on hourly_load.hour_id = hours.hour_id
    group by hourly_load.customer_id, hours.operating_date

),

account_days as (

    select
        customer_id,
        date
    from daily_load

    union distinct
    select
        customer_id,
        date
    from balancing
    where origin = 'inputs'

),

-- What the inputs leave out comes from the account's own download, or else from any for that day.
-- In a whole market, a total that is not given stays null and is summed.
own_rows as (

    select
        account_days.customer_id,
        account_days.date,
        coalesce(
            market.total_pjm_da_opres_credit,
            downloads.total_pjm_da_opres_credit,
            downloaded_days.total_pjm_da_opres_credit
        ) as total_pjm_da_opres_credit,
        coalesce(market.total_pjm_da_load_plus_exports, case
            when not settings.whole_market
                then coalesce(downloads.total_pjm_da_load_plus_exports, downloaded_days.total_pjm_da_load_plus_exports)
        end) as found_total,
        coalesce(downloads.total_pjm_da_load_plus_exports, downloaded_days.total_pjm_da_load_plus_exports)
            as printed_total,
        try_cast(coalesce(daily_load.da_load, 0) as decimal(22, 3)) as da_load,
        try_cast(coalesce(daily_load.da_opres_exports, 0) as decimal(22, 6)) as da_opres_exports
    from account_days
    cross join settings
    left join market on account_days.date = market.date
    left join downloaded_days on account_days.date = downloaded_days.date
    left join daily_load on account_days.customer_id = daily_load.customer_id and account_days.date = daily_load.date
    left join downloads on account_days.customer_id = downloads.customer_id and account_days.date = downloads.date

),

each_origin as (

    select
        'inputs' as origin,
        own_rows.customer_id,
        own_rows.date,
        settings.whole_market,
        own_rows.total_pjm_da_opres_credit is not null
        and (settings.whole_market or own_rows.found_total is not null) as has_totals,
        own_rows.total_pjm_da_opres_credit,
        own_rows.found_total,
        own_rows.found_total = own_rows.printed_total as found_total_is_printed,
        own_rows.da_load,
        own_rows.da_opres_exports,
        0 as if_blank
    from own_rows
    cross join settings

    union all
    select
        'download' as origin,
        customer_id,
        date,
        false as whole_market,
        true as has_totals,
        total_pjm_da_opres_credit,
        total_pjm_da_load_plus_exports as found_total,
        false as found_total_is_printed,
        da_load,
        da_opres_exports,
        null as if_blank
    from downloads

)

-- A charge that the inputs lack is zero. One that PJM left blank stays blank.
select
    each_origin.origin,
    each_origin.customer_id,
    each_origin.date,
    each_origin.whole_market,
    each_origin.has_totals,
    each_origin.total_pjm_da_opres_credit,
    each_origin.found_total,
    each_origin.found_total_is_printed,
    each_origin.da_load,
    each_origin.da_opres_exports,
    try_cast(coalesce(balancing.for_reliability, each_origin.if_blank) as decimal(22, 2)) as bal_opres_for_rel_charge,
    try_cast(coalesce(balancing.for_deviations, each_origin.if_blank) as decimal(22, 2)) as bal_opres_for_dev_charge,
    {%- for name in [
        'bal_opres_local_constraint_charge', 'total_pjm_bal_opres_credit', 'generator_deviation',
        'injection_deviation', 'withdrawal_deviation', 'total_pjm_deviations', 'legacy_bal_opres_charge'
    ] %}
        coalesce(balancing.{{ name }}, each_origin.if_blank) as {{ name }},
    {%- endfor %}
    {{ in_layout('pjm_operating_reserve_charge_summary_legacy', 'each_origin.date') }} as is_legacy
from each_origin
left join balancing
    on
        each_origin.origin = balancing.origin
        and each_origin.customer_id = balancing.customer_id
        and each_origin.date = balancing.date
