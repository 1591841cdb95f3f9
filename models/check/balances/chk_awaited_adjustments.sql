{{ config(enabled=checking(), materialized='table') }}

{%- set line = 'customer_id, month, line_item' %}

with settings as (

    select * from {{ ref('pjm_msrs', 'int_settings') }}

),

-- On days that no original bill has, the earliest Version stands in for it. A check of part of a month leaves the
-- month's adjustments out, so it cannot tell what is still to come.
lines as (

    select
        {{ line }},
        histories.unbilled_restated,
        histories.unbilled_restated_by_day,
        coalesce(splits.restated + splits.paid_for_steps + compared.steps, 0) as on_bills,
        case when splits.are_findings_paid then 0 else histories.in_findings end
        + coalesce(case when splits.miss_kind = 'bill' then splits.miss end, 0) as in_findings
    from {{ ref('pjm_msrs', 'chk_line_histories') }} as histories  -- noqa: RF02
    left join {{ ref('pjm_msrs', 'chk_compared_lines') }} as compared using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_line_splits') }} as splits using ({{ line }})
    cross join settings
    where
        not coalesce(histories.is_inferred or compared.is_summed, false)
        and month >= settings.first_date
        and last_day(month) <= settings.last_date

),

amounts as (

    select
        lines.*,
        cast(lines.on_bills + lines.unbilled_restated as decimal(22, 2)) as amount
    from lines
    cross join settings
    where
        abs(lines.on_bills + lines.unbilled_restated) > settings.tolerance
        and abs(lines.on_bills + lines.unbilled_restated_by_day) > settings.tolerance

),

-- The adjustment has been due since the first of the Versions that all leave the bill off in the same direction.
versions as (

    select
        {{ line }},
        restatements.first_downloaded_at,
        bool_and((amounts.amount + restatements.moved_since) * sign(amounts.amount) > settings.tolerance) over (
            partition by {{ line }} order by restatements.version_number desc
        ) as is_due
    from amounts  -- noqa: RF02
    inner join {{ ref('pjm_msrs', 'chk_line_restatements') }} as restatements using ({{ line }})
    cross join settings

),

awaited as (

    select
        {{ line }},
        amounts.amount,
        amounts.in_findings,
        min(case when versions.is_due then versions.first_downloaded_at end) as restated_at
    from amounts  -- noqa: RF02
    left join versions using ({{ line }})
    group by {{ line }}, amounts.amount, amounts.in_findings

),

-- A weekly statement carries no adjustments, so only those of a whole month can lack one.
lacking as (

    select
        awaited.customer_id,
        awaited.month,
        awaited.line_item,
        count(*) as statement_count,
        max_by(bills.file, bills.created_at) as file
    from awaited
    inner join {{ ref('pjm_msrs', 'chk_bills') }} as bills
        on
            awaited.customer_id = bills.customer_id
            and cast(bills.created_at as date) > cast(awaited.restated_at as date)
    where
        bills.stands
        and not (bills.has_days or bills.is_rival)
        and bills.month > awaited.month
        and bills.first_date = bills.month
        and bills.last_date >= last_day(bills.month)
        and not exists (
            select 1 from {{ ref('pjm_msrs', 'chk_bill_lines') }} as adjustments
            where
                adjustments.file = bills.file
                and adjustments.amount <> 0
                and {{ same(['month', 'line_item'], 'adjustments', 'awaited') }}
        )
    group by awaited.customer_id, awaited.month, awaited.line_item

)

-- A refund is not overdue if the Version that promises it is itself wrong by as much.
select
    {{ line }},
    awaited.amount,
    cast(awaited.restated_at as date) as restated_on,
    coalesce(lacking.statement_count >= 2, false)
    and {{ in_members_favour('awaited.amount', 'line_item') }} > 0
    and {{ in_members_favour('awaited.amount + awaited.in_findings', 'line_item') }} > 0 as is_overdue,
    lacking.file
from awaited  -- noqa: RF02
left join lacking using ({{ line }})
