with settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

subject_days as (

    {% for subject in subjects_with('computed_in') -%}
        select
            origin,
            report,
            customer_id,
            operating_date,
            has_load,
            is_whole_day
        from {{ ref('pjm_msrs', 'int_%s_coverage' % subject) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

billed_accounts as (

    select customer_id from {{ ref('pjm_msrs', 'dim_accounts') }}
    where customer_id in (select bills.customer_id from {{ ref('pjm_msrs', 'stg_bills') }} as bills)

),

days as (

    select * from subject_days
    where customer_id is not null

    -- A day of market data counts for every account.
    union all
    select
        subject_days.origin,
        subject_days.report,
        billed_accounts.customer_id,
        subject_days.operating_date,
        subject_days.has_load,
        subject_days.is_whole_day
    from subject_days
    cross join billed_accounts
    where subject_days.customer_id is null

    union all
    select
        'download' as origin,
        report,
        customer_id,
        operating_date,
        false as has_load,
        false as is_whole_day
    from {{ ref('pjm_msrs', 'int_covered_days') }}

)

-- An account with load has rows all month, so its own whole days are the measure. Other accounts have rows
-- on some days only. For them a day counts if the market data or a download covers it.
select
    days.report,
    days.customer_id,
    {{ month_start('days.operating_date') }} as month,
    case
        when bool_or(days.has_load) then count(case when days.is_whole_day then 1 end)
        else count(distinct days.operating_date)
    end as days_covered
from days
cross join settings
where days.origin = {{ our_origin('settings') }}
group by days.report, days.customer_id, {{ month_start('days.operating_date') }}
