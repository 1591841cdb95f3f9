{{ config(materialized='table') }}

{% if checking() -%}

{%- set line = 'customer_id, month, line_item' %}

with settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

lines as (

    select * from {{ ref('pjm_msrs', 'chk_lines_to_tie') }}

),

-- What PJM's reports add up to beyond our amount. PJM may round a line by the month or by the day.
reports as (

    select
        {{ line }},
        bool_and(is_covered) as is_covered,
        {{ billed_sum('our_amount + report_gap') }} - {{ billed_sum('our_amount') }} as gap_by_month,
        sum({{ cents('our_amount + report_gap') }} - {{ cents('our_amount') }}) as gap_by_day,
        {{ billed_sum('not_checked') }} as not_checked,
        sum(in_reports) as in_reports,
        sum(billing_allowance) as billing_allowance
    from {{ ref('pjm_msrs', 'chk_bridged_days') }}
    group by {{ line }}

),

-- A statement has no days, so one that the data covers only in part cannot be split.
checked_lines as (

    select
        {{ line }},
        lines.added,
        tie_out.difference as tied_difference,
        tie_out.checked_difference - lines.restated - coalesce(reports.not_checked, 0) as difference,
        coalesce(reports.in_reports, 0) as in_reports,
        lines.steps + lines.rounded_by_month + coalesce(reports.gap_by_month, 0) - tie_out.computed as by_month,
        lines.steps + lines.rounded_by_day + coalesce(reports.gap_by_day, 0) - tie_out.computed as by_day,
        settings.tolerance + case when settings.tolerance > 0 then coalesce(reports.billing_allowance, 0) else 0 end
            as allowance
    from {{ ref('pjm_msrs', 'fct_bill_tie_out') }} as tie_out  -- noqa: RF02
    cross join settings
    inner join lines using ({{ line }})
    left join reports using ({{ line }})
    where tie_out.status = 'checked' or (tie_out.status = 'partial' and coalesce(reports.is_covered, true))

),

-- The bill may leave out another report's columns that we add by an inferred rule.
judged as (

    select
        *,
        least(abs(difference - by_month), abs(difference - by_day)) <= allowance as follows_reports,
        added <> 0 and abs(difference + added - by_month) <= allowance as follows_without_added
    from checked_lines

),

split as (

    select
        *,
        difference + case when follows_without_added then added else 0 end as bridged,
        case when follows_reports or follows_without_added then 0 else difference - by_month end as in_bill
    from judged

)

select
    {{ line }},
    cast(bridged as decimal(22, 2)) as difference,
    cast(in_reports as decimal(22, 2)) as in_reports,
    cast(case when in_bill = 0 then bridged else by_month end - in_reports as decimal(22, 2)) as within_tolerance,
    cast(in_bill as decimal(22, 2)) as in_bill,
    cast(tied_difference - bridged as decimal(22, 2)) as set_aside
from split

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
