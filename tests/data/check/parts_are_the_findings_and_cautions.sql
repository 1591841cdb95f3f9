{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

-- Each billed dollar that the ledger has in a finding or a caution is in one that the user is shown. Wrong days that
-- cancel out are a finding with none of the bill's dollars, so a line's own finding counts only if it has a part.
with parts as (

    select * from {{ ref('pjm_msrs', 'fct_bill_dollars') }}
    where part in ('finding', 'caution')

),

sides as (

    select
        {{ line }},
        reason,
        -amount as amount
    from parts

    union all
    select
        {{ line }},
        findings.cause as reason,
        findings.amount
    from {{ ref('pjm_msrs', 'fct_findings') }} as findings
    where
        findings.state <> 'cleared' and (findings.is_billed or (findings.report is null and exists (
            select 1 from parts
            where
                {{ same(line.split(', '), 'parts', 'findings') }}
                and parts.part = 'finding' and parts.reason = findings.cause
        )))

    union all
    select
        {{ line }},
        kind as reason,
        amount
    from {{ ref('pjm_msrs', 'fct_cautions') }}
    where is_billed

)

select
    {{ line }},
    reason,
    sum(amount) as difference
from sides
group by all
having sum(amount) <> 0
