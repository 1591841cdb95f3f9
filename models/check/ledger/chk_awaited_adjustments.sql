{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with settings as (

    select * from {{ ref('pjm_msrs', 'int_settings') }}

),

-- On days that no original bill has, the earliest Version stands in for it. A check of part of a month leaves the
-- month's adjustments out, so it cannot tell what is still to come.
lines as (

    select
        {{ line }},
        months.unbilled_restated,
        months.unbilled_restated_by_day,
        coalesce(restated + paid_for_steps + steps, 0) as on_bills,
        case when are_findings_paid then 0 else months.in_findings end
        + case when miss_kind = 'bill' then miss else 0 end as in_findings
    from {{ ref('pjm_msrs', 'chk_reported_months') }} as months
    left join {{ ref('pjm_msrs', 'chk_lines') }} using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_line_splits') }} using ({{ line }})
    cross join settings
    where not coalesce(is_inferred or is_summed, false) and {{ is_whole_month('month') }}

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
    from amounts
    inner join {{ ref('pjm_msrs', 'chk_version_moves') }} as restatements using ({{ line }})
    cross join settings

),

awaited as (

    select
        {{ line }},
        amounts.amount,
        amounts.in_findings,
        min(case when versions.is_due then versions.first_downloaded_at end) as restated_at
    from amounts
    left join versions using ({{ line }})
    group by all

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
        and bills.is_monthly_statement and not bills.is_rival
        and bills.month > awaited.month
    group by all

),

missing as (

    select
        awaited.customer_id,
        awaited.month,
        awaited.line_item,
        min(statements.month) as missing_month,
        count(case when last_day(statements.month) >= awaited.restated_at then 1 end) as statement_count
    from awaited
    inner join {{ ref('pjm_msrs', 'chk_missing_statements') }} as statements using (customer_id)
    where statements.month > awaited.month
    group by all

)

-- A refund is not late if the Version that promises it is itself wrong by as much. It is overdue only if no statement
-- that could have paid it is missing.
select
    {{ line }},
    awaited.amount,
    cast(awaited.restated_at as date) as restated_on,
    coalesce(lacking.statement_count, 0) + coalesce(missing.statement_count, 0) >= 2
    and {{ in_members_favour('awaited.amount', 'line_item') }} > 0
    and {{ in_members_favour('awaited.amount + awaited.in_findings', 'line_item') }} > 0 as is_late,
    is_late and missing.missing_month is null as is_overdue,
    missing.missing_month,
    lacking.file
from awaited
left join lacking using ({{ line }})
left join missing using ({{ line }})
