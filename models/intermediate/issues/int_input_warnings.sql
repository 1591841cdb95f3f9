with hours as (

    select * from {{ ref('pjm_msrs', 'int_hours') }}

),

days as (

    select
        operating_date,
        min(hour_id) as first_hour,
        max(hour_id) as last_hour
    from hours
    group by operating_date

),

metered_rows as {{ streamed() }} (

    {{ usable_rows_of(['rt_load', 'da_bids', 'da_load'], 'customer_id, hour_id') }}

),

account_months as (

    {% for name in ['rt_load', 'da_bids', 'da_load'] -%}
        select
            '{{ name }}' as input_name,
            metered.customer_id,
            hours.month,
            min(hours.operating_date) as first_date,
            max(hours.operating_date) as last_date,
            count(*) as hours_given
        from ({{ usable(name) }}) as metered
        inner join hours on metered.hour_id = hours.hour_id
        group by metered.customer_id, hours.month
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

load_servers as (

    select distinct customer_id
    from account_months
    where input_name = 'rt_load'

),

-- An account with no load, such as a virtual trader, bids in some hours only.
months_with_gaps as (

    select
        account_months.*,
        first_day.first_hour,
        last_day.last_hour
    from account_months
    inner join days as first_day on account_months.first_date = first_day.operating_date
    inner join days as last_day on account_months.last_date = last_day.operating_date
    left join load_servers on account_months.customer_id = load_servers.customer_id
    where
        account_months.hours_given <= last_day.last_hour - first_day.first_hour
        and (account_months.input_name <> 'da_bids' or load_servers.customer_id is not null)

),

rows_around_gaps as (

    select
        months_with_gaps.*,
        metered_rows.hour_id,
        metered_rows.source_file,
        row_number() over (
            partition by months_with_gaps.input_name, months_with_gaps.customer_id, months_with_gaps.month
            order by metered_rows.hour_id
        ) as place
    from metered_rows
    inner join months_with_gaps
        on
            metered_rows.customer_id = months_with_gaps.customer_id
            and metered_rows.input_name = months_with_gaps.input_name
            and metered_rows.hour_id between months_with_gaps.first_hour and months_with_gaps.last_hour

),

-- The rows before the first gap are those whose place matches their hour.
gaps as (

    select
        input_name,
        customer_id,
        min(source_file) as source_file,
        min(last_hour - first_hour + 1 - hours_given) as hours_missing,
        min(first_hour) + count(case when hour_id = first_hour + place - 1 then 1 end) as first_missing_hour
    from rows_around_gaps
    group by input_name, customer_id, month

),

subzones as (

    {{ usable_rows_of(['resources', 'registrations', 'da_sync_prices', 'tier2_prices'], 'subzone') }}

),

ended_products as (

    {{ usable_rows_of(['rt_load', 'da_bids', 'dasr_awards', 'dasr_bilaterals', 'tier2_assignments'], 'hour_id') }}

),

-- DASR and Tier 2 ended on the day that day-ahead synchronized reserve began.
out_of_period as (

    select
        ended_products.input_name,
        ended_products.source_file,
        ended_products.source_line,
        'on or after 10/01/2022, when this product ended' as reason
    from ended_products
    inner join hours on ended_products.hour_id = hours.hour_id
    where hours.operating_date >= date '2022-10-01'

    union all
    select
        'da_sync_schedules' as input_name,
        schedules.source_file,
        schedules.source_line,
        'before 10/01/2022, when this product began' as reason
    from ({{ usable('da_sync_schedules') }}) as schedules
    inner join hours on schedules.hour_id = hours.hour_id
    where hours.operating_date < date '2022-10-01'

),

warnings as (

    select
        'gap_in_hours' as kind,
        gaps.input_name,
        gaps.source_file as file,
        cast(null as bigint) as line,
        'ept_hour_ending' as column_name,
        hours.ept_hour_ending as value,
        'Account ' || cast(gaps.customer_id as string) || ' has a gap from this hour. Hours missing that month, '
        || 'which count as zero: ' || cast(gaps.hours_missing as string) || '.' as message
    from gaps
    inner join hours on gaps.first_missing_hour = hours.hour_id

    union all
    select
        'unknown_subzone' as kind,
        input_name,
        source_file as file,
        min(source_line) as line,
        'subzone' as column_name,
        subzone as value,
        'This is not one of the five subzones that PJM lists.' as message
    from subzones
    where subzone not in ({{ known_subzone_list() }})
    group by input_name, source_file, subzone

    union all
    select
        'outside_product_period' as kind,
        input_name,
        source_file as file,
        min(source_line) as line,
        'ept_hour_ending' as column_name,
        cast(null as string) as value,
        'Rows ' || reason || ': ' || cast(count(*) as string) || '. They are settled all the same.' as message
    from out_of_period
    group by input_name, source_file, reason

    union all
    select
        'load_without_bids' as kind,
        'da_bids' as input_name,
        cast(null as string) as file,
        cast(null as bigint) as line,
        cast(null as string) as column_name,
        cast(null as string) as value,
        'There is rt_load but no da_bids, so all load counts as a demand difference.' as message
    from account_months
    having
        count(case when input_name = 'rt_load' then 1 end) > 0
        and count(case when input_name = 'da_bids' then 1 end) = 0

)

select
    'warning' as severity,
    kind,
    input_name,
    file,
    line,
    column_name,
    value,
    message
from warnings
