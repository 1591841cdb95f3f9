{{ config(enabled=checking()) }}

-- A line has its name on the newest bill, without the mark of a footnote, or else the title of its report.
with named as (

    select
        amounts.line_item,
        nullif(trim(trailing ' *^+' from amounts.line_item_name), '') as line_item_name,
        titles.last_date
    from {{ ref('pjm_msrs', 'chk_bill_amounts') }} as amounts
    inner join {{ ref('pjm_msrs', 'chk_file_titles') }} as titles on amounts.file = titles.file
    where amounts.date is null

    union all
    select
        line_item,
        report as line_item_name,
        null as last_date
    from {{ ref('pjm_msrs', 'chk_line_reports') }}

    union all
    select
        line_item,
        null as line_item_name,
        null as last_date
    from {{ ref('pjm_msrs', 'chk_bill_lines') }}

),

ranked as (

    select
        *,
        row_number() over (
            partition by line_item order by line_item_name is null, last_date desc nulls last, line_item_name asc
        ) as place
    from named

)

select
    ranked.line_item,
    ranked.line_item_name,
    case when {{ is_credit('ranked.line_item') }} then 'credit' else 'charge' end as direction,
    cast(null as string) as report
from ranked
where ranked.place = 1 and not {{ is_line_of_the_five('ranked.line_item') }}
