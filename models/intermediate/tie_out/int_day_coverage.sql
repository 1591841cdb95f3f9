with settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

billed_accounts as (

    select distinct customer_id from {{ ref('pjm_msrs', 'int_bills') }}

),

customers as ({{ usable('customers') }}),

subject_days as (

    {% for subject in subjects_with('computed_in') -%}
        select
            report,
            customer_id,
            operating_date,
            has_load,
            is_whole_day
        from {{ ref('pjm_msrs', 'int_%s_coverage' % subject) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

downloaded_days as (

    select * from {{ ref('pjm_msrs', 'int_downloads') }}
    where download_rank = 1

),

input_days as (

    select * from subject_days
    where customer_id is not null

    -- A day of market data counts for every account.
    union all
    select
        subject_days.report,
        customers.customer_id,
        subject_days.operating_date,
        subject_days.has_load,
        subject_days.is_whole_day
    from subject_days
    cross join customers
    inner join billed_accounts on customers.customer_id = billed_accounts.customer_id
    where subject_days.customer_id is null

    -- So does a day of an account's own download, from which market data is taken.
    union all
    select
        downloaded_days.report,
        downloaded_days.customer_id,
        downloaded_days.operating_date,
        false as has_load,
        false as is_whole_day
    from downloaded_days
    inner join customers on downloaded_days.customer_id = customers.customer_id

),

merged_days as (

    select
        report,
        customer_id,
        operating_date,
        bool_or(has_load) as has_load,
        bool_or(is_whole_day) as is_whole_day
    from input_days
    group by report, customer_id, operating_date

),

-- An account with load has input rows all month, so its own whole days are the measure. Other accounts have rows
-- on some days only, and for them a day counts if the market data covers it.
days as (

    select
        'inputs' as origin,
        report,
        customer_id,
        operating_date,
        is_whole_day
        or not bool_or(has_load) over (partition by report, customer_id, {{ month_start('operating_date') }})
            as is_covered
    from merged_days

    union all
    select
        'download' as origin,
        report,
        customer_id,
        operating_date,
        true as is_covered
    from downloaded_days

)

select
    days.report,
    days.customer_id,
    days.operating_date,
    days.is_covered
from days
cross join settings
inner join billed_accounts on days.customer_id = billed_accounts.customer_id
where
    days.origin = {{ our_origin('settings') }}
    {%- for subject in subjects().values() if 'accounts_in' in subject %}
        and (
            days.report <> '{{ described(subject.layouts[0]).meta.get('abbreviation') }}'
            or days.customer_id in (select listed.customer_id from {{ ref('pjm_msrs', subject.accounts_in) }} as listed)
        )
    {%- endfor %}
