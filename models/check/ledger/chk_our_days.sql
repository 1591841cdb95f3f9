{{ config(enabled=checking()) }}

with report_lines as (

    select * from {{ ref('pjm_msrs', 'int_report_lines') }}
    where {{ is_checked('report') }}

),

-- A line's days are those of the report that names it.
own_days as (

    select
        coverage.customer_id,
        report_lines.line_item,
        coverage.operating_date,
        coverage.is_covered
    from {{ ref('pjm_msrs', 'chk_day_coverage') }} as coverage
    inner join report_lines on coverage.report = report_lines.report
    where
        report_lines.line_item_name is not null
        -- Inputs that lack the dollars which only PJM can know say nothing of their line.
        and (coverage.is_downloaded or not {{ is_passed_on('report_lines.line_item', and_absent=true) }})

),

own_months as (

    select distinct
        customer_id,
        line_item,
        {{ month_start('operating_date') }} as month
    from own_days

),

-- A monthly report may print the sum of a daily one. That stands in where the daily one was not downloaded.
amounts as (

    select
        daily.customer_id,
        daily.line_item,
        daily.operating_date,
        daily.amount,
        daily.scenario = 'stand_in' as is_stand_in,
        report_lines.is_monthly,
        report_lines.note_if_absent is not null as is_addition
    from (
        select * from {{ ref('pjm_msrs', 'int_daily_amounts') }}
        union all
        select 'stand_in' as scenario, * from {{ ref('pjm_msrs', 'chk_stand_in_amounts') }}  -- noqa: LT09
    ) as daily
    inner join report_lines on daily.report = report_lines.report and daily.line_item = report_lines.line_item
    left join own_months
        on
            daily.customer_id = own_months.customer_id
            and daily.line_item = own_months.line_item
            and {{ month_start('daily.operating_date') }} = own_months.month
    where
        case
            when {{ is_compared('daily.report', 'daily.customer_id', 'daily.operating_date') }}
                then daily.scenario = 'inputs'
            else daily.scenario = 'download' or (daily.scenario = 'stand_in' and own_months.month is null)
        end

),

computed_months as (

    select * from own_months
    union distinct
    select
        customer_id,
        line_item,
        {{ month_start('operating_date') }} as month
    from amounts

),

-- On a line that we compute, another report adds only the columns that ours lack, and covers no day.
summed as (

    select
        summed_days.*,
        computed_months.month is null as is_alone
    from {{ ref('pjm_msrs', 'chk_summed_days') }} as summed_days
    left join computed_months
        on
            {{ same(['customer_id', 'line_item'], 'summed_days', 'computed_months') }}
            and {{ month_start('summed_days.operating_date') }} = computed_months.month
    where
        computed_months.month is null
        or (summed_days.amount <> 0 and not coalesce({{ is_column_of_the_five('summed_days.column_number') }}, false))

),

listed as (

    select
        customer_id,
        line_item,
        operating_date,
        false as is_monthly,
        true as has_data,
        is_covered
    from own_days

    union all by name
    select
        customer_id,
        line_item,
        case when is_monthly then {{ month_start('operating_date') }} else operating_date end as operating_date,
        is_monthly,
        amount,
        is_stand_in as has_data,
        is_stand_in,
        is_addition as has_addition
    from amounts

    -- A download with no row says that its report adds nothing to the line.
    union all by name
    select
        customer_id,
        line_item,
        operating_date,
        report_lines.is_monthly,
        true as has_addition
    from {{ ref('pjm_msrs', 'chk_five_downloads') }}
    inner join report_lines using (report)
    where report_lines.note_if_absent is not null

    union all by name
    select
        customer_id,
        line_item,
        operating_date,
        is_monthly,
        amount,
        is_alone as has_data,
        is_alone and is_covered as is_covered,
        is_alone and not has_each_column as is_summed,
        case when is_alone or is_stated then 0 else amount end as added
    from summed

)

select
    customer_id,
    line_item,
    operating_date,
    is_monthly,
    {%- for name in ['has_data', 'is_covered', 'is_summed', 'is_stand_in', 'has_addition'] %}
        coalesce(bool_or({{ name }}), false) as {{ name }},
    {%- endfor %}
    coalesce(sum(amount), 0) as amount,
    coalesce(sum(added), 0) as added
from listed
group by all
