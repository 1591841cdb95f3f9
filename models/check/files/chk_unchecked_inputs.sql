{{ config(enabled=checking(), materialized='view') }}

with settings as (

    select * from {{ ref('pjm_msrs', 'int_settings') }}

),

-- A month-to-date bill has a column for each day, and has reached the last with an amount, and those long past.
reached as (

    select
        source_file as file,
        max(case when amount <> 0 then date end) as last_date
    from {{ ref('pjm_msrs', 'stg_bill_lines') }}
    group by source_file

),

checked_spans as (

    select
        operating_date as first_date,
        {{ period_end('operating_date', 'is_monthly') }} as last_date
    from {{ ref('pjm_msrs', 'chk_downloads') }}
    where
        not is_other or report in (
            select formulas.report from {{ ref('pjm_msrs', 'chk_formulas') }} as formulas
            where formulas.input_name is not null
        )

    union distinct
    select
        greatest(bills.first_date, settings.first_date) as first_date,
        least(
            bills.last_date, settings.last_date,
            case when bills.has_days then greatest(reached.last_date, bills.calculated_through) end
        ) as last_date
    from {{ ref('pjm_msrs', 'chk_bills') }} as bills
    cross join settings
    left join reached on bills.file = reached.file
    where not bills.has_days or coalesce(reached.last_date, bills.calculated_through) is not null

),

checked_days as (

    select {{ each_day('first_date', 'last_date') }} as operating_date
    from checked_spans
    where first_date <= last_date

),

dated_rows as not materialized (

    select * from {{ ref('pjm_msrs', 'chk_input_rows') }}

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
