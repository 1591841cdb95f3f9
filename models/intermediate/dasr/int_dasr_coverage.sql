with hours as (

    select * from {{ ref('pjm_msrs', 'int_hours') }}

),

metered as ({{ whole_accounts('rt_load') }}),

market as ({{ usable('dasr_market') }}),

-- A download prints no totals in an hour that cost nothing, and covers it all the same.
downloaded as (

    select * from {{ ref('pjm_msrs', 'int_dasr_downloads') }}
    where download_rank = 1 and not is_rival

),

-- Only a billed account's days are asked for, and a market has many others.
billed_accounts as (

    select distinct customer_id from {{ ref('pjm_msrs', 'int_bills') }}

)

select
    'DASRChCr' as report,
    charges.customer_id,
    hours.operating_date,
    bool_or(charges.rt_load <> 0) as has_load,
    count(metered.hour_id) = max(hours.hours_in_day) as is_whole_day
from {{ ref('pjm_msrs', 'int_dasr_charges') }} as charges
inner join hours on charges.hour_id = hours.hour_id
inner join billed_accounts on charges.customer_id = billed_accounts.customer_id
left join metered on charges.customer_id = metered.customer_id and charges.hour_id = metered.hour_id
left join downloaded
    on charges.customer_id = downloaded.customer_id and hours.operating_date = downloaded.operating_date
where charges.origin = 'inputs' and (charges.has_totals or downloaded.customer_id is not null)
group by charges.customer_id, hours.operating_date

union all
select distinct
    'DASRChCr' as report,
    cast(null as integer) as customer_id,
    hours.operating_date,
    false as has_load,
    false as is_whole_day
from market
inner join hours on market.hour_id = hours.hour_id
