-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_da_sync_input_issues') }}

with schedules as ({{ usable('da_sync_schedules') }}),

resources as ({{ usable('resources') }}),

owners as ({{ usable('resource_owners') }}),

prices as ({{ usable('da_sync_prices') }}),

downloads as ({{ usable('pjm_da_sync_reserve_credits') }}),

downloaded_prices as (

    select
        hour_id,
        upper(subzone) as subzone,
        max(da_srmcp) as da_srmcp
    from downloads
    group by hour_id, upper(subzone)

),

-- Neither flag is a column of the report, so a download's row enters once for each branch of 2366.15.
branches as (

    select listed.* from (
        values (true, false), (false, true), (false, false)
    ) as listed (is_condenser, has_secondary_reserve)

)

-- One row for each owner on that operating day. A price that the inputs lack comes from the owner's own download,
-- or else from any of the subzone.
select
    'inputs' as origin,
    owners.customer_id,
    schedules.hour_id,
    schedules.mrkt_resrc_id,
    coalesce(prices.da_srmcp, downloads.da_srmcp, downloaded_prices.da_srmcp) is not null as has_totals,
    prices.da_srmcp is null as is_price_borrowed,
    resources.mrkt_resrc_name,
    resources.mrkt_resrc_type,
    owners.resrc_own_share,
    resources.subzone,
    coalesce(prices.da_srmcp, downloads.da_srmcp, downloaded_prices.da_srmcp) as da_srmcp,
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
left join downloads
    on
        owners.customer_id = downloads.customer_id
        and schedules.hour_id = downloads.hour_id
        and schedules.mrkt_resrc_id = downloads.mrkt_resrc_id
left join downloaded_prices
    on schedules.hour_id = downloaded_prices.hour_id and upper(resources.subzone) = downloaded_prices.subzone

union all
select
    'download' as origin,
    downloads.customer_id,
    downloads.hour_id,
    downloads.mrkt_resrc_id,
    true as has_totals,
    false as is_price_borrowed,
    downloads.mrkt_resrc_name,
    downloads.mrkt_resrc_type,
    downloads.resrc_own_share,
    downloads.subzone,
    downloads.da_srmcp,
    downloads.da_sync_self_mw,
    downloads.da_sync_pjm_mw,
    downloads.da_lmp,
    downloads.da_lmp_des_mw,
    downloads.da_sched_energy_mw,
    downloads.da_sync_offer_amt,
    downloads.da_energy_offer_amt,
    downloads.da_cond_energy_mw,
    downloads.da_cond_energy_cost,
    downloads.da_cond_startup_cost,
    branches.is_condenser,
    branches.has_secondary_reserve
from downloads
cross join branches
