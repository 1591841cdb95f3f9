{{ config(enabled=checking()) }}

with hours as (

    select * from {{ ref('pjm_msrs', 'int_hours') }}

),

metered as ({{ zones_added_up(ref('pjm_msrs', 'stg_rt_load'), 'rt_load') }})

-- Only the days of the folder's accounts are asked for, and a market has many others.
select
    'DASRChCr' as report,
    charges.customer_id,
    hours.operating_date,
    bool_or(charges.rt_load <> 0) as has_load,
    count(metered.hour_id) = max(hours.hours_in_day) as is_whole_day
from {{ ref('pjm_msrs', 'int_dasr_charges') }} as charges
inner join hours on charges.hour_id = hours.hour_id
left join metered on charges.customer_id = metered.customer_id and charges.hour_id = metered.hour_id
where
    charges.scenario = 'inputs'
    and charges.customer_id in ({{ accounts_in_folder() }})
group by charges.customer_id, hours.operating_date

union all
select
    'ORCh' as report,
    customer_id,
    date as operating_date,
    coalesce(da_load <> 0, false) as has_load,
    true as is_whole_day
from {{ ref('pjm_msrs', 'int_opres_charges') }}
where scenario = 'inputs'
