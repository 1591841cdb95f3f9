{{ config(materialized='table') }}

{% if checking() -%}

{%- set line = 'customer_id, month, line_item' %}

-- A statement that differs only from the days that were downloaded is not money that is owed.
with findings as (

    select
        {{ line }},
        sum(case when report is not null and is_outstanding then amount else 0 end) as in_reports,
        bool_or(cause = 'bill' and is_outstanding) as has_bill_error,
        bool_or(cause = 'unpaid' and not is_outstanding) as is_unpaid_accepted,
        bool_or(cause <> 'unpaid' and is_outstanding) as is_outstanding,
        bool_and(cause = 'unpaid' or not is_outstanding or coalesce(decision = 'disputed', false)) as is_disputed,
        sum(amount) as amount
    from {{ ref('pjm_msrs', 'fct_findings') }}
    where state <> 'cleared' and cause <> 'not_downloaded'
    group by {{ line }}

),

bills as (

    select
        bill_lines.customer_id,
        bill_lines.month,
        bill_lines.line_item,
        min(case when not bill_lines.is_adjustment then titles.created_at end) as billed_at,
        max(case when bill_lines.is_adjustment then titles.created_at end) as adjusted_at
    from {{ ref('pjm_msrs', 'chk_bill_lines') }} as bill_lines
    inner join {{ ref('pjm_msrs', 'chk_download_titles') }} as titles on bill_lines.file = titles.file
    group by bill_lines.customer_id, bill_lines.month, bill_lines.line_item

),

lines as (

    select
        {{ line }},
        -- A statement that --start or --end cuts is not compared, so the reports stand in for it too.
        coalesce(compared.billed - case when compared.is_cut then compared.not_covered else 0 end, 0)
        + coalesce(histories.unbilled_earliest, 0) as billed,
        histories.reported + coalesce(compared.added, 0) as reported,
        coalesce(compared.ours, 0) + coalesce(histories.unbilled_ours, 0) as ours,
        coalesce(findings.in_reports + {{ towards('coalesce(splits.paid_for_findings, 0)', 'findings.in_reports') }}, 0)
        + case when findings.has_bill_error and splits.miss_kind = 'bill' then splits.miss else 0 end as in_findings,
        case when findings.is_unpaid_accepted then 0 else coalesce(awaited.amount, 0) end as awaited,
        findings.is_outstanding,
        findings.is_disputed,
        coalesce(findings.amount <> 0, false) as has_findings,
        awaited.is_overdue,
        -- An adjustment counts where the check could tell what it pays.
        coalesce(
            (tied.adjustment_count > 0 or tied.own_adjustments <> 0)
            and (splits.are_findings_paid or not (compared.is_summed or compared.has_gaps))
            and splits.left_over = 0
            and (compared.has_data or (tied.needs_steps and histories.reported is not null)),
            false
        ) as is_adjusted,
        cast(coalesce(bills.billed_at, histories.first_downloaded_at) as date) as billed_on,
        awaited.restated_on,
        cast(bills.adjusted_at as date) as adjusted_on
    from {{ ref('pjm_msrs', 'chk_line_histories') }} as histories  -- noqa: RF02
    full join {{ ref('pjm_msrs', 'chk_compared_lines') }} as compared using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_tied_lines') }} as tied using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_line_splits') }} as splits using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_awaited_adjustments') }} as awaited using ({{ line }})
    left join findings using ({{ line }})
    left join bills using ({{ line }})

),

staged as (

    select
        *,
        case
            when is_outstanding and in_findings <> 0 then case when is_disputed then 'disputed' else 'to_dispute' end
            when awaited <> 0 then case when is_overdue then 'overdue' else 'restated' end
            when has_findings and not is_outstanding then 'accepted'
            when is_adjusted and is_outstanding then case when is_disputed then 'disputed' else 'to_dispute' end
            when is_adjusted then 'paid'
        end as stage  -- noqa: RF04
    from lines

)

select
    {{ line }},
    cast(billed as decimal(22, 2)) as billed,
    cast(reported as decimal(22, 2)) as reported,
    cast(ours as decimal(22, 2)) as ours,
    cast({{ in_members_favour('in_findings + awaited', 'line_item') }} as decimal(22, 2)) as owed,
    stage,
    case
        when stage = 'paid' then adjusted_on
        when stage in ('restated', 'overdue') then coalesce(restated_on, billed_on)
        else billed_on
    end as since,
    -- An error in a Version that is not billed yet has cost nothing so far.
    cast({{ in_members_favour(
        'in_findings + case when is_overdue then awaited else %s end' % towards('awaited', 'in_findings'), 'line_item'
    ) }} as decimal(22, 2)) as asked
from staged
where stage is not null

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
