{{ config(enabled=checking()) }}

with subjects as (

    {% for name, subject in checked_subjects().items() -%}
        select
            '{{ report_of(name).meta.get('abbreviation') }}' as report,
            {{ (report_of(name).meta.get('period') == 'month') | lower }} as is_monthly,
            '{{ subject.get('load', '') }}' as load_name,
            min(quantities.first_date) as first_date,
            max(quantities.last_date) as last_date
        from (
            {% for input_name in subject.quantities -%}
                {{ days_of_rows(input_name) }}
                {{ 'union all' if not loop.last }}
            {% endfor %}
        ) as quantities
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

known_accounts as (

    select customer_id from {{ ref('pjm_msrs', 'stg_customers') }}
    union distinct
    select customer_id from {{ ref('pjm_msrs', 'chk_five_downloads') }}

),

-- An account is compared from the first to the last day of its load. With none, the days are those of the subject's
-- other quantities, over all accounts.
spans as (

    select
        subjects.report,
        subjects.is_monthly,
        known_accounts.customer_id,
        coalesce(loads.first_date, subjects.first_date) as first_date,
        coalesce(loads.last_date, subjects.last_date) as last_date
    from subjects
    cross join known_accounts
    left join {{ ref('pjm_msrs', 'chk_load_spans') }} as loads
        on subjects.load_name = loads.input_name and known_accounts.customer_id = loads.customer_id

)

-- A monthly report is compared only in the months that lie wholly inside.
select
    report,
    customer_id,
    case when is_monthly then last_day(first_date - 1) + 1 else first_date end as first_date,
    case when is_monthly then {{ month_start('last_date + 1') }} - 1 else last_date end as last_date
from spans
where first_date is not null
