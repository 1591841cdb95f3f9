{{ config(enabled=checking()) }}

with accounts as (

    {{ accounts_in_folder() }}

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
    inner join accounts on customers.customer_id = accounts.customer_id

),

merged_days as (

    select
        report,
        customer_id,
        operating_date,
        bool_or(has_load) as has_load,
        bool_or(is_whole_day) as is_whole_day
    from input_days
    where {{ is_compared('input_days.report', 'input_days.customer_id', 'input_days.operating_date') }}
    group by report, customer_id, operating_date

),

-- An account with load has input rows all month, so its own whole days are the measure. Other accounts have rows
-- on some days only, and for them a day counts if the market data covers it.
days as (

    select
        report,
        customer_id,
        operating_date,
        is_whole_day
        or not bool_or(has_load) over (partition by report, customer_id, {{ month_start('operating_date') }})
            as is_covered,
        false as is_downloaded
    from merged_days

    union all
    select
        report,
        customer_id,
        operating_date,
        true as is_covered,
        true as is_downloaded
    from {{ ref('pjm_msrs', 'chk_five_downloads') }}

)

select
    days.report,
    days.customer_id,
    days.operating_date,
    bool_or(days.is_covered) as is_covered,
    bool_or(days.is_downloaded) as is_downloaded,
    bool_or(days.is_covered and not days.is_downloaded) as is_in_inputs
from days
where
    days.customer_id in (select accounts.customer_id from accounts)
    and {{ is_checked_for('days.report', 'days.customer_id') }}
group by days.report, days.customer_id, days.operating_date
