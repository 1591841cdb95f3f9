{{ config(materialized='table') }}

{% if checking() -%}

{%- set line = 'customer_id, month, line_item' %}

with lines as (

    select
        {{ line }},
        compared.steps + compared.ours - compared.in_sums as tied,
        case when compared.is_summed then 'summed' else 'computed' end as tied_to,
        compared.report_gap - compared.in_reports as small_in_reports,
        case when splits.miss_kind = 'within_tolerance' then splits.miss else 0 end as small_in_bill,
        case when splits.are_findings_paid then compared.in_reports + compared.in_sums else 0 end as paid_findings,
        splits.paid_for_findings + splits.paid_for_steps as payments,
        splits.restated,
        splits.miss_kind,
        compared.has_data
    from {{ ref('pjm_msrs', 'chk_compared_lines') }} as compared  -- noqa: RF02
    inner join {{ ref('pjm_msrs', 'chk_line_splits') }} as splits using ({{ line }})

),

findings as (

    select * from {{ ref('pjm_msrs', 'fct_findings') }}
    where state <> 'cleared'

),

parts as (

    {% for part, reason, amount in [
        ('tied', 'tied_to', 'tied'),
        ('within_tolerance', "'reports'", 'small_in_reports'),
        ('within_tolerance', "'bill'", 'small_in_bill'),
        ('balance', "'restated'", 'restated'),
        ('balance', "'paid_findings'", 'paid_findings'),
        ('balance', "'payments'", 'payments')
    ] -%}
    select
        {{ line }},
        '{{ part }}' as part,
        {{ reason }} as reason,
        {{ amount }} as amount
    from lines
    union all
    {% endfor -%}

    -- A finding on a report's row counts if the bill has reached its day.
    select
        findings.customer_id,
        findings.month,
        findings.line_item,
        'finding' as part,
        findings.cause as reason,
        findings.amount
    from findings
    inner join lines on {{ same(line.split(', '), 'findings', 'lines') }}
    left join {{ ref('pjm_msrs', 'int_layouts') }} as layouts on findings.layout = layouts.layout
    inner join {{ ref('pjm_msrs', 'chk_bridged_days') }} as billed_days
        on
            {{ same(['customer_id', 'line_item', 'operating_date'], 'findings', 'billed_days') }}
            and coalesce(layouts.period_kind = 'month', findings.layout = 'other_month') = billed_days.is_monthly
    where lines.has_data

    -- Wrong days that cancel out are a finding with none of the bill's dollars.
    union all
    select
        findings.customer_id,
        findings.month,
        findings.line_item,
        'finding' as part,
        findings.cause as reason,
        findings.amount
    from findings
    inner join lines on {{ same(line.split(', '), 'findings', 'lines') }} and findings.cause = lines.miss_kind

    union all
    select
        {{ line }},
        'caution' as part,
        kind as reason,
        amount
    from {{ ref('pjm_msrs', 'fct_cautions') }}
    where is_billed

    union all
    select
        {{ line }},
        'not_checked' as part,
        reason,
        amount
    from {{ ref('pjm_msrs', 'chk_unvouched_dollars') }}
    where kind is null

)

select
    {{ line }},
    part,
    reason,
    cast(sum(amount) as decimal(22, 2)) as amount
from parts
group by {{ line }}, part, reason
having sum(amount) <> 0

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
