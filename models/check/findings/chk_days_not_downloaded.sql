{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with lines as (

    select * from {{ ref('pjm_msrs', 'chk_lines') }}
    inner join {{ ref('pjm_msrs', 'chk_line_outcomes') }} using ({{ line }})

),

-- A download is also needed for each day that a bill has an amount for.
billed_days as (

    select
        customer_id,
        report,
        first_date,
        last_date
    from lines
    where billed - coalesce(adjustments, 0) <> 0 and report is not null

    union all
    select
        customer_id,
        lacking_report as report,
        month as first_date,
        last_day(month) as last_date
    from lines
    where lacking_report is not null

)

{{ days_not_downloaded(also_needed='select * from billed_days') }}
