-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_opres_input_issues') }}

with market as (

    select * from {{ ref('pjm_msrs', 'stg_opres_market') }}
    where {{ is_usable('opres_market') }}

),

hourly_load as (

    select * from {{ ref('pjm_msrs', 'stg_da_load') }}
    where {{ is_usable('da_load') }}

),

balancing as (

    select * from {{ ref('pjm_msrs', 'stg_balancing_charges') }}
    where {{ is_usable('balancing_charges') }}

),

legacy as (

    select * from {{ ref('pjm_msrs', 'stg_legacy_balancing_charges') }}
    where {{ is_usable('legacy_balancing_charges') }}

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

)

-- An account has a row for each day with load or balancing charges. A figure that it has no row for is zero.
select
    'inputs' as scenario,
    customer_id,  -- noqa: RF02
    date,  -- noqa: RF02
    settings.whole_market,
    market.total_pjm_da_opres_credit,
    market.total_pjm_da_load_plus_exports as published_total_pjm_da_load_plus_exports,
    try_cast(coalesce(daily_load.da_load, 0) as decimal(22, 3)) as da_load,
    try_cast(coalesce(daily_load.da_opres_exports, 0) as decimal(22, 6)) as da_opres_exports,
    coalesce(balancing.rto_reliability_charge, 0) as rto_reliability_charge,
    coalesce(balancing.east_reliability_charge, 0) as east_reliability_charge,
    coalesce(balancing.west_reliability_charge, 0) as west_reliability_charge,
    coalesce(balancing.rto_deviations_charge, 0) as rto_deviations_charge,
    coalesce(balancing.east_deviations_charge, 0) as east_deviations_charge,
    coalesce(balancing.west_deviations_charge, 0) as west_deviations_charge,
    coalesce(balancing.bal_opres_local_constraint_charge, legacy.bal_opres_local_constraint_charge, 0)
        as bal_opres_local_constraint_charge,
    coalesce(legacy.total_pjm_bal_opres_credit, 0) as total_pjm_bal_opres_credit,
    coalesce(legacy.generator_deviation, 0) as generator_deviation,
    coalesce(legacy.injection_deviation, 0) as injection_deviation,
    coalesce(legacy.withdrawal_deviation, 0) as withdrawal_deviation,
    coalesce(legacy.total_pjm_deviations, 0) as total_pjm_deviations,
    coalesce(legacy.bal_opres_charge, 0) as legacy_bal_opres_charge
from daily_load
full join balancing using (customer_id, date)
full join legacy using (customer_id, date)
left join market using (date)
cross join {{ ref('pjm_msrs', 'int_opres_settings') }} as settings
