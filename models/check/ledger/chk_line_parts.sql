{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}
{%- set day = 'customer_id, line_item, operating_date, is_monthly' %}

{#- Each part's name, where it is and why, its place in the bridge, and its dollars. -#}
{%- set parts = [
    ('computed', 'tied', 'tied_to', 'computed', 'coalesce(computed, 0) - rounding_by_day'),
    ('rounding_by_day', 'within_tolerance', "'bill'", 'computed', 'rounding_by_day'),
    ('as_printed', 'tied', 'tied_to', 'set_aside', 'not_computed + if(computed is null, steps, 0) - in_sums'),
    ('small_in_reports', 'within_tolerance', "'reports'", 'within_tolerance', 'report_gap - in_reports'),
    ('small_in_bill', 'within_tolerance', "'bill'", 'within_tolerance', 'small_miss - rounding_by_day'),
    ('restated', 'balance', "'restated'", 'set_aside', 'restated'),
    ('paid_for_steps', 'balance', "'payments'", 'set_aside', 'paid_for_steps'),
    ('paid_for_findings', 'balance', "'payments'", 'set_aside', 'paid_for_findings'),
    ('in_doubt', 'caution', 'miss_kind', 'set_aside', 'case when doubt is not null then miss end'),
    ('bill_error', 'finding', 'miss_kind', 'in_bill', "case when miss_kind = finding_cause then miss end")
] %}

with lines as (

    select
        *,
        case when is_summed then 'summed' else 'computed' end as tied_to,
        case when miss_kind = 'within_tolerance' then miss else 0 end as small_miss
    from {{ ref('pjm_msrs', 'chk_lines') }}
    inner join {{ ref('pjm_msrs', 'chk_line_splits') }} using ({{ line }})

),

parts as (

    {% for name, part, reason, in_bridge, amount in parts -%}
        select
            {{ line }},
            '{{ name }}' as part_name,
            '{{ part }}' as part,
            {{ reason }} as reason,
            '{{ in_bridge }}' as in_bridge,
            {{ amount }} as amount
        from lines
        union all by name
    {% endfor -%}
    select
        *,
        'set_aside' as in_bridge
    from {{ ref('pjm_msrs', 'chk_unvouched_parts') }}

    -- A finding on a report's row is a part of its line once the bill has reached its day.
    union all by name
    select
        {{ line }},
        'row_finding' as part_name,
        case when are_findings_paid then 'balance' else 'finding' end as part,
        case when are_findings_paid then 'paid_findings' else found.cause end as reason,
        case when found.is_stated and not are_findings_paid then 'in_reports' else 'set_aside' end as in_bridge,
        found.amount,
        found.finding_id
    from {{ ref('pjm_msrs', 'chk_row_findings') }} as found
    inner join {{ ref('pjm_msrs', 'chk_compared_days') }} using (month, {{ day }})
    inner join lines using ({{ line }})
    where lines.is_comparable

)

select
    parts.* exclude (amount),
    cast(amount as decimal(22, 2)) as amount,
    lines.computed is not null and part_name not in ('not_covered', 'monthly_without_report') as is_compared
from parts
inner join lines using ({{ line }})
where amount <> 0 or finding_id is not null
