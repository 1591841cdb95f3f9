-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_opres_input_issues') }}

with hours as (

    select * from {{ ref('pjm_msrs', 'int_hours') }}

),

settings as (

    select * from {{ ref('pjm_msrs', 'int_opres_settings') }}

),

market as ({{ usable('opres_market') }}),

hourly_load as ({{ usable('da_load') }}),

balancing as ({{ usable('balancing_charges') }}),

legacy as ({{ usable('legacy_balancing_charges') }}),

current_downloads as ({{ usable('pjm_operating_reserve_charge_summary') }}),

legacy_downloads as ({{ usable('pjm_operating_reserve_charge_summary_legacy') }}),

regional_charges as (

    {% for origin, rows in [('inputs', 'balancing'), ('download', ref('pjm_msrs', 'int_opres_regional_charges'))] -%}
        select
            '{{ origin }}' as origin,
            customer_id,
            date,
            -- Bal Operating Reserve for Reliability Charge (1375.36) = 1375.41 + 1375.45 + 1375.49
            rto_reliability_charge + east_reliability_charge + west_reliability_charge as for_reliability,
            -- Bal Operating Reserve for Deviations Charge (1375.37) = 1375.53 + 1375.57 + 1375.61
            rto_deviations_charge + east_deviations_charge + west_deviations_charge as for_deviations
        from {{ rows }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

-- A download's two balancing charges are summed again where the regional report was downloaded too.
downloads as (

    select
        printed.customer_id,
        printed.date,
        printed.total_pjm_da_opres_credit,
        printed.total_pjm_da_load_plus_exports as published_load_plus_exports,
        printed.da_load,
        printed.da_opres_exports,
        try_cast(coalesce(regional.for_reliability, printed.bal_opres_for_rel_charge) as decimal(22, 2))
            as bal_opres_for_rel_charge,
        try_cast(coalesce(regional.for_deviations, printed.bal_opres_for_dev_charge) as decimal(22, 2))
            as bal_opres_for_dev_charge,
        printed.bal_opres_local_constraint_charge,
        null as total_pjm_bal_opres_credit,
        null as generator_deviation,
        null as injection_deviation,
        null as withdrawal_deviation,
        null as total_pjm_deviations,
        null as legacy_bal_opres_charge
    from current_downloads as printed
    left join regional_charges as regional
        on regional.origin = 'download' and printed.customer_id = regional.customer_id and printed.date = regional.date

    union all
    select
        customer_id,
        date,
        total_pjm_da_opres_credit,
        total_pjm_da_load_plus_exports as published_load_plus_exports,
        da_load,
        da_opres_exports,
        null as bal_opres_for_rel_charge,
        null as bal_opres_for_dev_charge,
        bal_opres_local_constraint_charge,
        total_pjm_bal_opres_credit,
        generator_deviation,
        injection_deviation,
        withdrawal_deviation,
        total_pjm_deviations,
        bal_opres_charge as legacy_bal_opres_charge
    from legacy_downloads

),

downloaded_days as (

    select
        date,
        max(total_pjm_da_opres_credit) as total_pjm_da_opres_credit,
        max(published_load_plus_exports) as published_load_plus_exports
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
    inner join hours on hourly_load.hour_id = hours.hour_id
    group by hourly_load.customer_id, hours.operating_date

),

account_days as (

    {% for name in ['daily_load', 'balancing', 'legacy'] -%}
        select
            customer_id,
            date
        from {{ name }}
        {{ 'union distinct' if not loop.last }}
    {% endfor %}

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
                then coalesce(downloads.published_load_plus_exports, downloaded_days.published_load_plus_exports)
        end) as published_load_plus_exports,
        try_cast(coalesce(daily_load.da_load, 0) as decimal(22, 3)) as da_load,
        try_cast(coalesce(daily_load.da_opres_exports, 0) as decimal(22, 6)) as da_opres_exports,
        try_cast(coalesce(regional.for_reliability, 0) as decimal(22, 2)) as bal_opres_for_rel_charge,
        try_cast(coalesce(regional.for_deviations, 0) as decimal(22, 2)) as bal_opres_for_dev_charge,
        coalesce(balancing.bal_opres_local_constraint_charge, legacy.bal_opres_local_constraint_charge, 0)
            as bal_opres_local_constraint_charge,
        coalesce(legacy.total_pjm_bal_opres_credit, 0) as total_pjm_bal_opres_credit,
        coalesce(legacy.generator_deviation, 0) as generator_deviation,
        coalesce(legacy.injection_deviation, 0) as injection_deviation,
        coalesce(legacy.withdrawal_deviation, 0) as withdrawal_deviation,
        coalesce(legacy.total_pjm_deviations, 0) as total_pjm_deviations,
        coalesce(legacy.bal_opres_charge, 0) as legacy_bal_opres_charge
    from account_days
    cross join settings
    left join market on account_days.date = market.date
    left join downloaded_days on account_days.date = downloaded_days.date
    left join daily_load on account_days.customer_id = daily_load.customer_id and account_days.date = daily_load.date
    left join balancing on account_days.customer_id = balancing.customer_id and account_days.date = balancing.date
    left join regional_charges as regional
        on
            regional.origin = 'inputs'
            and account_days.customer_id = regional.customer_id
            and account_days.date = regional.date
    left join legacy on account_days.customer_id = legacy.customer_id and account_days.date = legacy.date
    left join downloads on account_days.customer_id = downloads.customer_id and account_days.date = downloads.date

),

each_origin as (

    select
        'inputs' as origin,
        settings.whole_market,
        own_rows.total_pjm_da_opres_credit is not null
        and (settings.whole_market or own_rows.published_load_plus_exports is not null) as has_totals,
        own_rows.*
    from own_rows
    cross join settings

    union all
    select
        'download' as origin,
        false as whole_market,
        true as has_totals,
        downloads.*
    from downloads

)

select
    *,
    {{ in_layout('pjm_operating_reserve_charge_summary_legacy', 'date') }} as is_legacy
from each_origin
