-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_da_sync_input_issues') }}

with schedules as (

    select * from {{ ref('pjm_msrs', 'stg_da_sync_schedules') }}
    where {{ is_usable('da_sync_schedules') }}

),

resources as (

    select * from {{ ref('pjm_msrs', 'stg_resources') }}
    where {{ is_usable('resources') }}

),

owners as (

    select * from {{ ref('pjm_msrs', 'stg_resource_owners') }}
    where {{ is_usable('resource_owners') }}

),

prices as (

    select * from {{ ref('pjm_msrs', 'stg_da_sync_prices') }}
    where {{ is_usable('da_sync_prices') }}

)

-- A resource's hour has one row for each of its owners on that operating day.
select
    'inputs' as scenario,
    owners.customer_id,
    schedules.hour_id,
    schedules.mrkt_resrc_id,
    resources.mrkt_resrc_name,
    resources.mrkt_resrc_type,
    owners.resrc_own_share,
    resources.subzone,
    prices.da_srmcp,
    schedules.da_sync_self_mw,
    schedules.da_sync_pjm_mw,
    schedules.da_lmp,
    schedules.da_lmp_des_mw,
    schedules.da_sched_energy_mw,
    schedules.da_sync_offer_amt,
    schedules.da_energy_offer_amt,
    schedules.da_cond_energy_mw,
    schedules.da_cond_energy_cost,
    schedules.da_cond_startup_cost,
    schedules.is_condenser,
    schedules.has_secondary_reserve
from schedules
inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on schedules.hour_id = hours.hour_id
inner join resources on schedules.mrkt_resrc_id = resources.mrkt_resrc_id
inner join owners
    on schedules.mrkt_resrc_id = owners.mrkt_resrc_id and {{ in_period('owners', 'hours.operating_date') }}
left join prices on schedules.hour_id = prices.hour_id and upper(resources.subzone) = upper(prices.subzone)
