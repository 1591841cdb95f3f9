{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with parts as (

    select * from {{ ref('pjm_msrs', 'chk_line_parts') }}

),

sums as (

    select
        {{ line }},
        {%- for name, condition in {
            'in_reports': "in_bridge = 'in_reports'",
            'within_tolerance': "in_bridge = 'within_tolerance'",
            'in_bill': "in_bridge = 'in_bill' and reason = 'bill'",
            'beyond_downloads': "in_bridge = 'in_bill' and reason = 'not_downloaded'",
            'set_aside': "in_bridge = 'set_aside'",
            'settled': "in_bridge = 'set_aside' and is_compared and part_name <> 'restated'",
            'restated': "part_name = 'restated'",
            'paid': "part_name = 'paid_for_findings'",
            'payments': "reason = 'payments'",
            'left_over': "part_name = 'left_over'",
            'billed_not_checked': 'not is_compared'
        }.items() %}
            coalesce(sum(case when {{ condition }} then amount end), 0) as {{ name }},
        {%- endfor %}
        coalesce(sum(case when is_compared then amount end), 0) as compared
    from {{ ref('pjm_msrs', 'chk_lines') }}
    left join parts using ({{ line }})
    group by all

),

reasons as (

    select
        {{ line }},
        part,
        reason
    from parts
    group by all
    having sum(amount) <> 0 or count(finding_id) > 0

),

gravest as (

    select
        {{ line }},
        bool_or(part = 'finding' and reason <> 'not_downloaded') as has_finding,
        min(case when part = 'caution' then reason end) as caution
    from reasons
    group by all

),

lines as (

    select
        sums.*,
        report,
        adding_report,
        absent_note,
        is_monthly_set_aside,
        has_gaps,
        compared - computed as checked_difference,
        coalesce(abs(checked_difference) > tolerance, false) as differs,
        checked_difference > tolerance or (differs and needs_steps) as may_hold_more,
        {{ status_of(
            'computed is null',
            'abs(checked_difference + added) <= tolerance',
            'agrees_with_earlier or abs(checked_difference - restated_by_day) <= tolerance',
            'days_covered < days_billed or billed_not_checked <> 0'
        ) }} as status
    from sums
    inner join {{ ref('pjm_msrs', 'chk_lines') }} using ({{ line }})
    cross join {{ ref('pjm_msrs', 'int_settings') }}

)

select
    lines.* exclude (report, adding_report, absent_note, is_monthly_set_aside, has_gaps, may_hold_more, payments),
    -- A line that the data covers only in part cannot be split, unless its bill has the days apart.
    status in ('checked', 'partial', 'restated') and not has_gaps and beyond_downloads = 0 as has_bridge,
    case
        when has_bridge then in_reports + within_tolerance + in_bill when status <> 'partial' then checked_difference
    end as remaining_difference,
    -- What a statement has beyond the downloaded days cannot be told from an error, so it is not checked either.
    billed_not_checked + case when remaining_difference is null then coalesce(checked_difference, 0) else 0 end
        as unchecked,
    -- A line that is billed above ours may hold the amount of a report that was not downloaded.
    case
        when
            status <> 'not_checked' and absent_note is not null
            and ((may_hold_more and status <> 'restated') or is_monthly_set_aside)
            then adding_report
    end as lacking_report,
    -- Dollars count as recomputed only where the billed column has a formula. The three shares have no signs.
    case
        when status = 'not_checked' then 0
        when not coalesce(has_formula, false) and (report is null or status = 'summed') then abs(compared)
        else least(
            abs(compared),
            coalesce(not_recomputed, 0) + case when status = 'summed' then abs(checked_difference) else 0 end
        )
    end as share_summed,
    greatest(abs(compared) - share_summed - abs(beyond_downloads), 0) as share_recomputed,
    if(has_verified, greatest(share_recomputed - on_trust, 0), 0) as share_verified,
    abs(billed_not_checked) + least(abs(beyond_downloads), abs(compared) - share_summed) as share_not_checked,
    -- The gravest thing that is true of a line names it.
    case
        when has_finding or splits.finding_cause = 'bill' then 'differs'
        when awaited.is_overdue then 'overdue'
        when caution is not null then caution
        when status = 'not_checked' then 'not_checked'
        when remaining_difference is null or beyond_downloads <> 0 then 'not_downloaded'
        when lines.restated <> 0 or status = 'restated' then 'restated'
        when status = 'summed' then 'sum_agrees'
        when payments <> 0 then 'paid'
        when status = 'partial' then 'agrees_so_far'
        when remaining_difference <> 0 then 'within_tolerance'
        else 'agrees'
    end as outcome
from lines
inner join {{ ref('pjm_msrs', 'chk_line_splits') }} as splits using ({{ line }})
left join gravest using ({{ line }})
left join {{ ref('pjm_msrs', 'chk_trusted_months') }} using ({{ line }})
left join {{ ref('pjm_msrs', 'chk_summed_months') }} using ({{ line }})
left join {{ ref('pjm_msrs', 'chk_awaited_adjustments') }} as awaited using ({{ line }})
