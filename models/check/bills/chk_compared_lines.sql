{{ config(enabled=checking(), materialized='table') }}

{%- set line = 'customer_id, month, line_item' %}

with lines as (

    select
        {{ line }},
        coalesce(tied.billed, 0) as billed,
        coalesce(tied.adjustments, 0) as later_adjustments,
        tied.own_adjustments,
        tied.is_cut,
        tied.has_data and not tied.is_cut as has_data,
        tied.has_daily_data,
        tied.has_statement,
        tied.is_summed,
        tied.needs_steps and not tied.is_cut as needs_steps,
        tied.added,
        tied.billed_not_covered,
        tied.restated_by_day,
        to_tie.lacks_steps,
        case when to_tie.is_monthly_set_aside then tied.billed_monthly else 0 end as billed_monthly,
        coalesce(matches.steps, matches.all_steps, 0) as steps,
        matches.restated_since_original
    from {{ ref('pjm_msrs', 'chk_lines_to_tie') }} as to_tie  -- noqa: RF02
    inner join {{ ref('pjm_msrs', 'chk_tied_lines') }} as tied using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_version_matches') }} as matches using ({{ line }})

),

-- Our amount for the billed days, and what PJM's reports add up to beyond it. PJM may round by the month or the day.
reports as (

    select
        {{ line }},
        bool_or(lines.has_daily_data and not bridged.is_covered) as has_gaps,
        {{ billed_sum('our_amount') }} + {{ billed_sum('not_checked') }} as ours,
        {{ billed_sum('our_amount + report_gap') }} - {{ billed_sum('our_amount') }} as report_gap,
        sum({{ cents('our_amount + report_gap') }}) - {{ billed_sum('our_amount + report_gap') }} as rounding,
        sum(bridged.in_reports) as in_reports,
        sum(bridged.in_sums) as in_sums,
        sum(bridged.billing_allowance) as billing_allowance
    from {{ ref('pjm_msrs', 'chk_bridged_days') }} as bridged  -- noqa: RF02
    inner join lines using ({{ line }})
    where lines.has_data
    group by {{ line }}

),

-- What the billed days have in columns that are new to us.
new_columns as (

    select
        {{ line }},
        {{ billed_sum('amounts.amount') }} as amount
    from {{ ref('pjm_msrs', 'chk_unknown_amounts') }} as amounts  -- noqa: RF02
    inner join {{ ref('pjm_msrs', 'chk_bridged_days') }} using ({{ line }}, operating_date, is_monthly)
    group by {{ line }}

)

select
    {{ line }},
    lines.billed,
    lines.is_cut,
    lines.has_data,
    lines.is_summed,
    lines.has_statement,
    lines.lacks_steps,
    coalesce(reports.has_gaps, false) as has_gaps,
    -- With no data for the month, only the adjustments have anything to be compared with: the steps between Versions.
    case
        when lines.has_data then lines.billed_not_covered
        when lines.needs_steps then lines.billed - lines.later_adjustments
        else lines.billed
    end as not_covered,
    case when lines.has_data then lines.billed_monthly else 0 end as monthly_without_report,
    case when lines.has_data or lines.needs_steps then lines.later_adjustments else 0 end
    + case when lines.has_data and lines.billed_monthly = 0 then lines.own_adjustments else 0 end as adjustments,
    case when lines.needs_steps then lines.steps else 0 end as steps,
    lines.restated_by_day is not null as is_restated_by_day,
    case
        when lines.is_summed or not lines.has_data or reports.has_gaps then 0
        else coalesce(lines.restated_by_day, case when lines.has_statement then lines.restated_since_original end, 0)
    end as restated_since_original,
    {%- for name in ['ours', 'report_gap', 'rounding', 'in_reports', 'in_sums'] %}
        coalesce(reports.{{ name }}, 0) as {{ name }},
    {%- endfor %}
    {{ cents('lines.added') }} as added,
    coalesce(new_columns.amount, 0) as in_unknown_columns,
    settings.tolerance + case when settings.tolerance > 0 then coalesce(reports.billing_allowance, 0) else 0 end
        as allowance
from lines  -- noqa: RF02
left join reports using ({{ line }})
left join new_columns using ({{ line }})
cross join {{ ref('pjm_msrs', 'build_info') }} as settings
