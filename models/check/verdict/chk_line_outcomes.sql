{{ config(enabled=checking(), materialized='table') }}

{%- set line = 'customer_id, month, line_item' %}

with parts as (

    select
        {{ line }},
        bool_or(part = 'finding' and reason <> 'not_downloaded') as has_finding,
        min(case when part = 'caution' then reason end) as caution,
        bool_or(reason = 'restated') as is_restated,
        bool_or(reason = 'payments') as is_paid
    from {{ ref('pjm_msrs', 'fct_bill_dollars') }}
    group by {{ line }}

),

-- Wrong days that cancel out are an error of the bill, though they have none of its dollars.
bill_findings as (

    select
        {{ line }},
        bool_or(cause = 'bill') as has_error,
        bool_or(cause = 'unpaid') as is_overdue
    from {{ ref('pjm_msrs', 'fct_findings') }}
    where state <> 'cleared'
    group by {{ line }}

),

lines as (

    select
        {{ line }},
        tie_out.status,
        coalesce(bridge.difference, case when tie_out.status <> 'partial' then tie_out.checked_difference end)
            as difference,
        tie_out.billed_not_checked,
        tie_out.checked_difference
    from {{ ref('pjm_msrs', 'fct_bill_tie_out') }} as tie_out  -- noqa: RF02
    left join {{ ref('pjm_msrs', 'fct_bill_bridge') }} as bridge using ({{ line }})

)

-- The gravest thing that is true of a line names it.
select
    {{ line }},
    case
        when parts.has_finding or bill_findings.has_error then 'differs'
        when bill_findings.is_overdue then 'overdue'
        when parts.caution is not null then parts.caution
        when lines.status = 'not_checked' then 'not_checked'
        when lines.difference is null then 'not_downloaded'
        when parts.is_restated or lines.status = 'restated' then 'restated'
        when lines.status = 'summed' then 'sum_agrees'
        when parts.is_paid then 'paid'
        when lines.status = 'partial' then 'agrees_so_far'
        when lines.difference <> 0 then 'within_tolerance'
        else 'agrees'
    end as outcome,
    lines.difference,
    -- What a statement has beyond the downloaded days cannot be told from an error, so it is not checked either.
    lines.billed_not_checked + case when lines.difference is null then coalesce(lines.checked_difference, 0) else 0 end
        as not_checked
from lines  -- noqa: RF02
left join parts using ({{ line }})
left join bill_findings using ({{ line }})
