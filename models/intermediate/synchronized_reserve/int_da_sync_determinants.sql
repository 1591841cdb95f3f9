with schedules as ({{ usable('da_sync_schedules') }}),

resources as ({{ usable('resources') }}),

owners as ({{ usable('resource_owners') }}),

prices as ({{ usable('da_sync_prices') }}),

downloads as ({{ usable('pjm_da_sync_reserve_credits') }}),

hours as (

    select * from {{ ref('pjm_msrs', 'int_hours') }}

)

-- One row for each owner on that operating day.
select
    'inputs' as origin,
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
    schedules.has_secondary_reserve,
    null as pjm_da_sync_res_opp_cost
from schedules
cross join {{ ref('pjm_msrs', 'int_accepted_settings') }}
inner join hours on schedules.hour_id = hours.hour_id
inner join resources on schedules.mrkt_resrc_id = resources.mrkt_resrc_id
inner join prices on schedules.hour_id = prices.hour_id and upper(resources.subzone) = upper(prices.subzone)
inner join owners
    on schedules.mrkt_resrc_id = owners.mrkt_resrc_id and {{ owns_on('owners', 'hours.operating_date') }}

-- Neither flag is a column of the report.
union all
select
    'download' as origin,
    customer_id,
    hour_id,
    mrkt_resrc_id,
    mrkt_resrc_name,
    mrkt_resrc_type,
    resrc_own_share,
    subzone,
    da_srmcp,
    da_sync_self_mw,
    da_sync_pjm_mw,
    da_lmp,
    da_lmp_des_mw,
    da_sched_energy_mw,
    da_sync_offer_amt,
    da_energy_offer_amt,
    da_cond_energy_mw,
    da_cond_energy_cost,
    da_cond_startup_cost,
    null as is_condenser,
    null as has_secondary_reserve,
    da_sync_res_opp_cost as pjm_da_sync_res_opp_cost
from downloads
