with settings as (

    select * from {{ ref('pjm_msrs', 'int_settings') }}

),

checked_spans as (

    select
        operating_date as first_date,
        {{ period_end('operating_date', 'is_monthly') }} as last_date
    from {{ ref('pjm_msrs', 'int_downloads') }}

    union distinct
    select
        greatest(bills.first_date, settings.first_date) as first_date,
        least(bills.last_date, settings.last_date) as last_date
    from {{ ref('pjm_msrs', 'int_bills') }} as bills
    cross join settings

),

checked_days as (

    select {{ each_day('first_date', 'last_date') }} as operating_date
    from checked_spans
    where first_date <= last_date

),

dated_rows as {{ streamed() }} (

    {% for name in settled_inputs() -%}
        {{ days_of_rows(name) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

unchecked_spans as (

    select spans.* from (
        select distinct
            first_date,
            last_date
        from dated_rows
    ) as spans
    where
        spans.first_date <= spans.last_date and not exists (
            select 1 from checked_days
            where checked_days.operating_date between spans.first_date and spans.last_date
        )

)

select
    dated_rows.input_name,
    dated_rows.source_file,
    dated_rows.source_line,
    dated_rows.source_row
from dated_rows
inner join unchecked_spans
    on dated_rows.first_date = unchecked_spans.first_date and dated_rows.last_date = unchecked_spans.last_date
