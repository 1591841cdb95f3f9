{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}
{%- set day = 'customer_id, line_item, operating_date, is_monthly' %}

with settings as (

    select * from {{ ref('pjm_msrs', 'int_settings') }}

),

months as (

    select
        months.*,
        matches.* exclude ({{ line }}),
        coalesce(whole_versions <= adjustment_count and adjustment_count > 0, false) as lacks_version,
        (needs_steps and steps is null) or (lacks_version and not has_statement and is_off_ours) as lacks_steps,
        has_data and not is_cut as is_comparable,
        case
            when report is null and not has_data and not (needs_steps and whole_versions is not null) then 'no_report'
            when is_cut then 'outside_days'
            when lacks_steps then 'no_original'
            when needs_steps and not is_reached then null
            when not is_reached then 'not_reached'
            when not has_data then 'no_data'
        end as why_not_checked,
        case when is_monthly_set_aside then billed_monthly else 0 end as monthly_set_aside,
        -- PJM does not say whether it rounds a line by day or by month, so either ties.
        coalesce(billed, 0) - billed_not_covered - monthly_set_aside - coalesce(steps, 0) as billed_for_days,
        abs(billed_for_days - rounded_by_day) < abs(billed_for_days - rounded_by_month)
        and abs(billed_for_days - rounded_by_day) <= (select settings.tolerance from settings) as ties_by_day
    from {{ ref('pjm_msrs', 'chk_billed_months') }} as months
    left join {{ ref('pjm_msrs', 'chk_version_matches') }} as matches using ({{ line }})

),

-- Our amount for the billed days, and what PJM's reports add up to beyond it. PJM may round by the month or the day.
reports as (

    select
        {{ line }},
        bool_or(months.has_daily_data and not days.is_covered) as has_gaps,
        {{ billed_sum('coalesce(gaps.not_checked, 0)') }} as in_unchecked_rows,
        {{ billed_sum('our_amount') }} + in_unchecked_rows as ours,
        {%- set printed = 'our_amount + coalesce(gaps.report_gap, 0)' %}
        {{ billed_sum(printed) }} - {{ billed_sum('our_amount') }} as report_gap,
        sum({{ cents(printed) }}) - {{ billed_sum(printed) }} as rounding,
        sum(gaps.in_reports) as in_reports,
        sum(gaps.in_sums) as in_sums,
        sum(gaps.billing_allowance) as billing_allowance
    from {{ ref('pjm_msrs', 'chk_compared_days') }} as days
    inner join months using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_report_gaps') }} as gaps using (month, {{ day }})
    where months.is_comparable
    group by all

),

early_days as (

    select
        {{ line }},
        min(fetched_on) as fetched_early_on
    from {{ ref('pjm_msrs', 'chk_early_days') }}
    inner join {{ ref('pjm_msrs', 'chk_compared_days') }} using (customer_id, line_item, operating_date)
    group by all

),

missing_statements as (

    select
        customer_id,
        max(month) as last_missing
    from {{ ref('pjm_msrs', 'chk_missing_statements') }}
    group by all

),

wrong_days as (

    select
        {{ line }},
        sum(amount) as in_wrong_days,
        bool_or(is_variance) as has_wrong_day
    from {{ ref('pjm_msrs', 'chk_wrong_days') }}
    group by all

)

select
    {{ line }},
    billed_name,
    file,
    billed_at,
    months.first_date,
    months.last_date,
    billed,
    adjustments,
    own_adjustments,
    adjustment_count,
    report,
    adding_report,
    line_note,
    absent_note,
    why_not_checked,
    days_billed,
    is_cut,
    is_comparable,
    is_summed,
    has_statement,
    needs_steps,
    lacks_steps,
    lacks_version,
    is_monthly_set_aside,
    restated_by_day,
    in_wrong_days,
    reported,
    whole_versions is not null as has_versions,
    case when has_daily_data and not needs_steps then days_covered end as days_covered,
    case
        when why_not_checked is null
            then coalesce(months.steps, 0) + case when ties_by_day then rounded_by_day else rounded_by_month end
    end as computed,
    case when why_not_checked is null and ties_by_day then rounded_by_day - rounded_by_month else 0 end
        as rounding_by_day,
    -- What stands for our amount, and is not in `computed`.
    case
        when why_not_checked is not null then coalesce(ours, 0)
        when is_monthly_set_aside then coalesce(ours, 0) - rounded_by_month
        else coalesce(in_unchecked_rows, 0)
    end as not_computed,
    -- With no data for the month, only the adjustments have anything to be compared with: the steps between Versions.
    needs_steps and not is_cut as is_held_to_steps,
    case
        when is_comparable then billed_not_covered
        when is_held_to_steps then coalesce(billed, 0) - coalesce(adjustments, 0)
        else coalesce(billed, 0)
    end as not_covered,
    case when is_comparable then monthly_set_aside else 0 end as monthly_without_report,
    case when is_comparable or is_held_to_steps then coalesce(adjustments, 0) else 0 end
    + case when is_comparable and monthly_set_aside = 0 then own_adjustments else 0 end as compared_adjustments,
    case when is_held_to_steps then coalesce(months.steps, all_steps, 0) else 0 end as steps,
    case
        when is_summed or not is_comparable or has_gaps then 0
        else coalesce(restated_by_day, case when has_statement then months.restated_since_original end, 0)
    end as restated_since_original,
    {%- for name in ['has_gaps', 'has_wrong_day', 'agrees_with_earlier', 'awaits_adjustment'] %}
        coalesce({{ name }}, false) as {{ name }},
    {%- endfor %}
    {%- for name in [
        'ours', 'report_gap', 'rounding', 'in_reports', 'in_sums', 'restated_since_nearest',
        'in_findings', 'above_ours', 'in_accepted', 'unbilled_restated'
    ] %}
        coalesce({{ name }}, 0) as {{ name }},
    {%- endfor %}
    coalesce(fetched_early_on < cast(billed_at as date), false) as has_early_day,
    -- The original may follow a Version that is not here. An adjustment may too, or be one of several that are due.
    coalesce(
        lacks_earlier_version and cast(newest_since as date) > cast(billed_at as date), false
    ) as lacks_original_version,
    lacks_steps or coalesce(
        (lacks_version and newest_until < adjusted_at)
        or (awaits_adjustment and adjustment_count > 0 and last_missing > month),
        false
    ) as cannot_match_adjustments,
    -- Neither an adjustment nor the statement of a whole month shows the monthly amount apart.
    absent_note is not null and (needs_steps or (has_statement and days_billed = day(last_day(month))))
        as lacks_monthly_report,
    added,
    {{ line_allowance('billing_allowance') }} as allowance
from months
left join reports using ({{ line }})
left join early_days using ({{ line }})
left join missing_statements using (customer_id)
left join wrong_days using ({{ line }})
left join {{ ref('pjm_msrs', 'chk_reported_months') }} using ({{ line }})
cross join settings
