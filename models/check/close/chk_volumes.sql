{{ config(enabled=checking()) }}

{%- set day = 'customer_id, operating_date, is_monthly' %}

with stated as (select * exclude (file, line) from ({{ run_table('volume_formulas') }})),

billing as (

    select
        file,
        operating_date,
        line_item,
        list(condition_line) filter (condition_line is not null) as conditions
    from {{ ref('pjm_msrs', 'chk_billed_columns') }}
    group by all

),

-- With no condition of its own, a volume is on the rows that bill its line.
other_days as (

    select
        report,
        {{ day }},
        file,
        line_item,
        column_number,
        sign,
        column_position,
        billing.file is not null as bills_the_line,
        if(stated.condition_line is null, billing.conditions, [stated.condition_line]) as conditions
    from {{ ref('pjm_msrs', 'chk_other_downloads') }} as downloads
    inner join {{ ref('pjm_msrs', 'stg_other_columns') }} as other_columns on downloads.file = other_columns.source_file
    inner join stated using (column_number)
    left join billing using (file, operating_date, line_item)
    where
        download_rank = 1 and not is_rival and operating_date between stated.first_date and stated.last_date
        and not list_contains(stated.unfit_layouts, other_columns.layout_id)

),

-- A download with no row for a day has a volume of zero.
printed as (

    select
        other_days.report,
        {{ day }},
        line_item,
        column_number,
        bills_the_line,
        coalesce(sum(case
            when conditions is null or exists (
                select 1 from {{ ref('pjm_msrs', 'chk_row_conditions') }} as held
                where
                    held.source_row = other_rows.source_row and list_contains(other_days.conditions, held.formula_line)
            ) then sign * {{ number_at('other_rows', 'column_position') }}
        end), 0) as volume
    from other_days
    left join {{ ref('pjm_msrs', 'chk_other_rows') }} as other_rows using (file, customer_id, operating_date)
    group by all
    {% for layout in checked_layouts() %}
        {%- set table = described(layout) %}
        {%- set figures = table.columns | selectattr('unit') | selectattr('number') | list %}
        union all by name
        select
            downloads.report,
            downloads.customer_id,
            downloads.operating_date,
            downloads.is_monthly,
            stated.line_item,
            stated.column_number,
            stated.line_item in {{ table.meta.get('line_items', []) | map(attribute='line_item') | list }}
                as bills_the_line,
            coalesce(sum(stated.sign * case stated.column_number
                {%- for column in figures %}
                    when '{{ column.number }}' then dated.{{ column.name }}
                {%- endfor %}
            end), 0) as volume
        from ({{ downloads_of(layout) }}) as downloads
        inner join stated on downloads.operating_date between stated.first_date and stated.last_date
        left join ({{ dated_rows(layout) }}) as dated  -- noqa: ST05
            on
                downloads.file = dated.source_file
                and {{ same(['customer_id', 'operating_date'], 'downloads', 'dated') }}
        where
            downloads.download_rank = 1 and stated.condition_line is null
            and stated.column_number in {{ figures | map(attribute='number') | list }}
        group by all
    {% endfor %}

),

-- A column may stand on several reports, and counts from one: that of its line if it can.
chosen as (

    select
        *,
        {{ month_start('operating_date') }} as month
    from (
        -- A report with two layouts is listed under each, and has rows under one.
        select
            * exclude (volume, bills_the_line),
            bool_or(bills_the_line) as bills_the_line,
            sum(volume) as volume
        from printed
        group by all
    ) as reports
    qualify report = first_value(report) over (
        partition by customer_id, month, line_item, column_number order by not bills_the_line, is_monthly, report
    )

)

select
    {{ day }},
    month,
    line_item,
    sum(volume) as volume
from chosen
group by {{ day }}, month, line_item
having
    count(*) = (
        select count(*) from stated
        where
            stated.line_item = chosen.line_item and chosen.operating_date between stated.first_date and stated.last_date
    )

-- PJM shares line 1370 out by day-ahead load.
union all by name
select
    * exclude (mwh),
    false as is_monthly,
    1370 as line_item,
    mwh as volume
from {{ ref('pjm_msrs', 'chk_daily_loads') }}
where 1370 not in (select stated.line_item from stated)
