{{ config(materialized='table') }}

{%- set described_by = [
    'finding_id', 'report', 'layout', 'customer_id', 'customer_code', 'period', 'period_id', 'item_id', 'line_item',
    'cause', 'root_columns', 'amount', 'pjm_amount', 'our_amount', 'pjm_version', 'file', 'line', 'operating_date',
    'first_date', 'last_date', 'day_count', 'adjustment_count'
] %}

with earlier as (

    {{ run_table('earlier_findings') }}

)

select
    {%- for name in described_by %}
        found.{{ name }},
    {%- endfor %}
    case
        when earlier.finding_id is null then 'new'
        when found.amount <> earlier.amount or found.root_columns <> earlier.root_columns then 'changed'
        else 'open'
    end as state,
    coalesce(earlier.first_seen, settings.checked_at) as first_seen,
    earlier.amount as earlier_amount,
    settings.tolerance
from {{ ref('pjm_msrs', 'int_current_findings') }} as found
cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
left join earlier on found.finding_id = earlier.finding_id and earlier.state <> 'cleared'

union all
select
    {%- for name in described_by %}
        {{ name }},
    {%- endfor %}
    case when is_cleared then 'cleared' else 'kept' end as state,
    first_seen,
    amount as earlier_amount,
    tolerance
from {{ ref('pjm_msrs', 'int_gone_findings') }}
