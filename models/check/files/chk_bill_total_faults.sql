{{ config(enabled=checking()) }}

with staged as (

    select * from {{ ref('pjm_msrs', 'stg_bill_lines') }}
    where line_item is not null or section in ('charges', 'credits', 'net')

),

items as (

    select
        source_file,
        coalesce(date, date '0001-01-01') as day_key,
        amount,
        {{ is_among_credits('section', 'line_item') }} as is_credit
    from staged
    where line_item is not null

),

sums as (

    select
        source_file,
        day_key,
        sum(case when is_credit then 0 else amount end) as charges,
        sum(case when is_credit then amount else 0 end) as credits
    from items
    group by source_file, day_key

),

-- A day's total of zero is not landed, so each total is held against every day that has an amount.
total_rows as (

    select
        source_file,
        source_line,
        section
    from staged
    where line_item is null and date is null

),

sides as (

    select
        source_file,
        source_line,
        coalesce(date, date '0001-01-01') as day_key,
        amount as printed,
        0 as summed
    from staged
    where line_item is null

    union all
    select
        total_rows.source_file,
        total_rows.source_line,
        sums.day_key,
        0 as printed,
        case total_rows.section
            when 'charges' then sums.charges
            when 'credits' then sums.credits
            else sums.charges - sums.credits
        end as summed
    from total_rows
    inner join sums on total_rows.source_file = sums.source_file

)

select
    source_file,
    source_line,
    nullif(day_key, date '0001-01-01') as date,
    cast(sum(printed) as decimal(38, 2)) as printed,
    cast(sum(summed) as decimal(38, 2)) as summed
from sides
where
    source_file not in (
        select staged.source_file from staged
        where staged.faults is not null
    )
group by source_file, source_line, day_key
having sum(printed) <> sum(summed)
