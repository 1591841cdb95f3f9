{{ config(enabled=checking()) }}

with given as ({{ run_table('verdict_options') }}),

covered as (

    select
        customer_id,
        max(operating_date) as last_date
    from {{ ref('pjm_msrs', 'chk_downloads') }}
    where not is_monthly
    group by customer_id

),

-- With no hourly or daily download at all, there is one row, with no account and no day.
reach as (

    select
        covered.customer_id,
        covered.last_date,
        {{ day_number('cast(' ~ utc_to_eastern('settings.checked_at') ~ ' as date)') }}
        - {{ day_number('covered.last_date') }} as age,
        coalesce(covered.last_date < max(covered.last_date) over () - 60, false) as is_closed
    from {{ ref('pjm_msrs', 'int_settings') }} as settings
    left join covered on true

)

select
    reach.customer_id,
    reach.last_date,
    reach.age,
    given.max_age is not null and coalesce(reach.age > given.max_age, true) and not reach.is_closed as is_stale
from reach
left join given on true
