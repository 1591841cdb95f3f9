{{ config(enabled=checking(), materialized='table') }}

with downloaded_days as (

    select distinct
        customer_id,
        line_item,
        operating_date
    from {{ ref('pjm_msrs', 'chk_printed_days') }}
    where not is_monthly

)

-- A day of a month-to-date bill that no data covers is no part of a bridge.
select
    parts.customer_id,
    parts.month,
    parts.line_item,
    parts.operating_date,
    parts.is_monthly,
    parts.is_monthly or coalesce(line_days.is_covered, false) as is_covered,
    downloaded_days.line_item is not null as is_downloaded,
    coalesce(line_days.amount, 0) as our_amount,
    coalesce(gaps.report_gap, 0) as report_gap,
    coalesce(gaps.not_checked, 0) as not_checked,
    coalesce(gaps.in_reports, 0) as in_reports,
    coalesce(gaps.in_sums, 0) as in_sums,
    coalesce(gaps.billing_allowance, 0) as billing_allowance
from {{ ref('pjm_msrs', 'chk_bill_parts') }} as parts
inner join {{ ref('pjm_msrs', 'chk_lines_to_tie') }} as tied
    on parts.customer_id = tied.customer_id and parts.month = tied.month and parts.line_item = tied.line_item
left join {{ ref('pjm_msrs', 'chk_line_days') }} as line_days
    on
        parts.customer_id = line_days.customer_id
        and parts.line_item = line_days.line_item
        and parts.operating_date = line_days.operating_date
        and parts.is_monthly = line_days.is_monthly
left join {{ ref('pjm_msrs', 'chk_report_gaps') }} as gaps
    on
        parts.customer_id = gaps.customer_id
        and parts.line_item = gaps.line_item
        and parts.operating_date = gaps.operating_date
        and parts.is_monthly = gaps.is_monthly
left join downloaded_days
    on
        parts.customer_id = downloaded_days.customer_id
        and parts.line_item = downloaded_days.line_item
        and parts.operating_date = downloaded_days.operating_date
where
    coalesce(parts.day_status, '') <> 'not_checked'
    and not (parts.is_monthly and tied.is_monthly_set_aside)
