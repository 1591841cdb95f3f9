{{ config(enabled=checking()) }}

with given as ({{ run_table('verdict_options') }}),

covered as (

    select
        customer_id,
        max(operating_date) as last_date
    from {{ ref('pjm_msrs', 'chk_downloads') }}
    where not is_monthly
    group by customer_id

)

-- With no hourly or daily download at all, there is one row, with no account and no day.
select
    covered.customer_id,
    covered.last_date,
    cast({{ utc_to_eastern('settings.checked_at') }} as date) - covered.last_date as age,
    given.max_age is not null and coalesce(age > given.max_age, true) as is_stale
from {{ ref('pjm_msrs', 'int_settings') }} as settings
left join covered on true
left join given on true
