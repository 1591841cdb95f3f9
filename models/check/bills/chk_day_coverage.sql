{{ config(enabled=checking()) }}

with settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

billed_accounts as (

    select distinct customer_id from {{ ref('pjm_msrs', 'chk_bills') }}

),

customers as ({{ usable('customers') }}),

market_days as (

    {% for name, subject in checked_subjects().items() -%}
        select distinct
            '{{ report_of(name).meta.get('abbreviation') }}' as report,
            first_date as operating_date
        from ({{ days_of_rows(subject.market) }}) as market
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

downloaded_days as (

    select * from {{ ref('pjm_msrs', 'chk_downloads') }}
    where download_rank = 1

),

input_days as (

    select * from {{ ref('pjm_msrs', 'chk_load_days') }}

    -- A day of market data counts for every account.
    union all
    select
        market_days.report,
        customers.customer_id,
        market_days.operating_date,
        false as has_load,
        false as is_whole_day
    from market_days
    cross join customers
    inner join billed_accounts on customers.customer_id = billed_accounts.customer_id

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
        'inputs' as scenario,
        report,
        customer_id,
        operating_date,
        is_whole_day
        or not bool_or(has_load) over (partition by report, customer_id, {{ month_start('operating_date') }})
            as is_covered
    from merged_days

    union all
    select
        'download' as scenario,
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
    days.scenario = {{ our_scenario('settings') }}
    {%- for name, subject in checked_subjects().items() if 'accounts_in' in subject %}
        and (
            days.report <> '{{ report_of(name).meta.get('abbreviation') }}'
            or days.customer_id in (select listed.customer_id from {{ ref('pjm_msrs', subject.accounts_in) }} as listed)
        )
    {%- endfor %}
