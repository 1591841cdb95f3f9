{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

-- A statement that differs only from the days that were downloaded is not money that is owed.
with findings as (

    select
        {{ line }},
        sum(case when report is not null and is_outstanding then amount else 0 end) as outstanding_in_reports,
        sum(case when cause = 'bill' and is_outstanding then amount else 0 end) as outstanding_in_bill,
        bool_or(cause = 'unpaid' and not is_outstanding) as is_unpaid_accepted,
        bool_or(cause <> 'unpaid' and is_outstanding) as is_outstanding,
        bool_and(cause = 'unpaid' or not is_outstanding or coalesce(decision = 'disputed', false)) as is_disputed,
        sum(amount) <> 0 as has_findings
    from {{ ref('pjm_msrs', 'chk_findings') }}
    where state <> 'cleared' and cause <> 'not_downloaded'
    group by all

),

bills as (

    select
        bill_lines.customer_id,
        month,
        line_item,
        cast(min(case when not is_adjustment then created_at end) as date) as billed_on,
        cast(max(case when is_adjustment then created_at end) as date) as adjusted_on
    from {{ ref('pjm_msrs', 'chk_bill_lines') }} as bill_lines
    inner join {{ ref('pjm_msrs', 'chk_file_titles') }} using (file)
    group by all

),

lines as (

    select
        {{ line }},
        -- A statement that --start or --end cuts is not compared, so the reports stand in for it too.
        coalesce(billed, 0) - case when is_cut then not_covered else 0 end + coalesce(unbilled_earliest, 0) as billed,
        months.reported + {{ cents('coalesce(added, 0)') }} as reported,
        coalesce(ours, 0) + coalesce(unbilled_ours, 0) as ours,
        coalesce(outstanding_in_reports + {{ towards('coalesce(paid, 0)', 'outstanding_in_reports') }}, 0)
        + coalesce(outstanding_in_bill, 0) as in_findings,
        case when is_unpaid_accepted then 0 else coalesce(awaited.amount, 0) end as awaited,
        is_outstanding,
        has_findings,
        is_overdue,
        restated_on,
        adjusted_on,
        case when is_disputed then 'disputed' else 'to_dispute' end as dispute_stage,
        -- An adjustment counts where the check could tell what it pays.
        (adjustment_count > 0 or own_adjustments <> 0) and outcomes.left_over = 0
        and (are_findings_paid or not (is_summed or has_gaps))
        and (is_comparable or (needs_steps and months.reported is not null)) as is_adjusted,
        coalesce(billed_on, cast(first_downloaded_at as date)) as billed_on
    from {{ ref('pjm_msrs', 'chk_reported_months') }} as months
    full join {{ ref('pjm_msrs', 'chk_lines') }} using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_line_splits') }} using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_line_outcomes') }} as outcomes using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_awaited_adjustments') }} as awaited using ({{ line }})
    left join findings using ({{ line }})
    left join bills using ({{ line }})

)

select
    {{ line }},
    billed,
    reported,
    ours,
    awaited,
    {{ in_members_favour('in_findings + awaited', 'line_item') }} as owed,
    case
        when is_outstanding and in_findings <> 0 then dispute_stage
        when awaited <> 0 then case when is_overdue then 'overdue' else 'restated' end
        when has_findings and not is_outstanding then 'accepted'
        when is_adjusted then case when is_outstanding then dispute_stage else 'paid' end
    end as stage,  -- noqa: RF04
    case
        when stage = 'paid' then adjusted_on
        when stage in ('restated', 'overdue') then coalesce(restated_on, billed_on)
        else billed_on
    end as since,
    -- An error in a Version that is not billed yet has cost nothing so far.
    {{ in_members_favour(
        'in_findings + case when is_overdue then awaited else %s end' % towards('awaited', 'in_findings'), 'line_item'
    ) }} as asked
from lines
where stage is not null
