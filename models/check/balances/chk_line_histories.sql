{{ config(enabled=checking(), materialized='table') }}

{%- set line = 'customer_id, month, line_item' %}
{%- set day = 'report, customer_id, line_item, operating_date, is_monthly' %}

with downloads as (

    select
        *,
        first_value(amount) over (partition by {{ day }} order by download_rank) as standing_amount,
        first_value(amount) over (partition by {{ day }} order by version_number, download_rank) as earliest_amount
    from {{ ref('pjm_msrs', 'chk_printed_days') }}

),

days as (

    select
        {{ day }},
        {{ month_start('operating_date') }} as month,
        max(standing_amount) as standing_amount,
        max(earliest_amount) as earliest_amount,
        bool_or(is_inferred) as is_inferred,
        min(created_at) as first_downloaded_at
    from downloads
    group by {{ day }}

),

billed_days as (

    select
        customer_id,
        line_item,
        operating_date,
        is_monthly,
        true as is_billed
    from {{ ref('pjm_msrs', 'chk_bill_parts') }}

),

printed as (

    select
        {{ line }},
        {{ billed_sum('standing_amount') }} as reported,
        {{ billed_sum('case when is_billed then 0 else standing_amount end') }} as unbilled_standing,
        {{ billed_sum('case when is_billed then 0 else earliest_amount end') }} as unbilled_earliest,
        sum(
            case
                when billed_days.is_billed then 0
                else {{ cents('earliest_amount') }} - {{ cents('standing_amount') }}
            end
        ) as unbilled_restated_by_day,
        bool_or(days.is_inferred) as is_inferred,
        min(days.first_downloaded_at) as first_downloaded_at
    from days  -- noqa: RF02
    left join billed_days using (customer_id, line_item, operating_date, is_monthly)
    group by {{ line }}

),

gaps as (

    select
        customer_id,
        {{ month_start('operating_date') }} as month,
        line_item,
        {{ billed_sum('in_reports + in_sums') }} as in_findings,
        {{ billed_sum('report_gap + in_sums') }} as above_ours,
        {{ billed_sum('case when is_billed then in_sums else report_gap + in_sums end') }} as not_in_tie_out
    from {{ ref('pjm_msrs', 'chk_report_gaps') }}  -- noqa: RF02
    left join billed_days using (customer_id, line_item, operating_date, is_monthly)
    group by customer_id, {{ month_start('operating_date') }}, line_item

)

select
    {{ line }},
    printed.reported,
    coalesce(printed.unbilled_earliest, 0) as unbilled_earliest,
    coalesce(printed.unbilled_standing, 0) - coalesce(gaps.not_in_tie_out, 0) as unbilled_ours,
    coalesce(printed.unbilled_earliest - printed.unbilled_standing, 0) as unbilled_restated,
    coalesce(printed.unbilled_restated_by_day, 0) as unbilled_restated_by_day,
    coalesce(gaps.in_findings, 0) as in_findings,
    coalesce(gaps.above_ours, 0) as above_ours,
    coalesce(printed.is_inferred, true) as is_inferred,
    printed.first_downloaded_at
from printed  -- noqa: RF02
full join gaps using ({{ line }})
