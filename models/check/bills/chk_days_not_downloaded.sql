{{ config(enabled=checking(), materialized='table') }}

-- A download is also needed for each day that a bill has an amount for.
with billed_days as (

    select
        tie_out.customer_id,
        line_items.report,
        tie_out.first_date,
        tie_out.last_date
    from {{ ref('pjm_msrs', 'fct_bill_tie_out') }} as tie_out
    inner join {{ ref('pjm_msrs', 'dim_line_items') }} as line_items on tie_out.line_item = line_items.line_item
    where tie_out.billed - coalesce(tie_out.adjustments, 0) <> 0 and {{ is_checked('line_items.report') }}

    union all
    select
        customer_id,
        lacking_report as report,
        month as first_date,
        last_day(month) as last_date
    from {{ ref('pjm_msrs', 'fct_bill_tie_out') }}
    where lacking_report is not null

)

{{ days_not_downloaded(also_needed='select * from billed_days') }}
