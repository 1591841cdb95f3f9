{{ config(materialized='table') }}

{% if checking() -%}

select
    tracked.finding_id,
    tracked.state,
    tracked.report,
    tracked.customer_id,
    tracked.customer_code,
    tracked.period,
    tracked.item_id,
    tracked.line_item,
    tracked.cause,
    tracked.root_columns as {{ adapter.quote('columns') }},
    tracked.amount,
    tracked.pjm_version,
    tracked.file,
    tracked.line,
    tracked.first_seen,
    case when notes.status = 'applied' then notes.decision end as decision,
    notes.note,
    tracked.state <> 'cleared' and not coalesce(notes.status = 'applied' and notes.decision = 'accepted', false)
        as is_outstanding,
    tracked.pjm_amount,
    tracked.our_amount,
    tracked.earlier_amount,
    tracked.layout,
    tracked.period_id,
    tracked.operating_date,
    {{ month_start('tracked.operating_date') }} as month,
    tracked.first_date,
    tracked.last_date,
    tracked.day_count,
    tracked.is_against_inputs,
    tracked.item_key,
    tracked.root_names,
    tracked.cleared_by
from {{ ref('pjm_msrs', 'fct_tracked_findings') }} as tracked
left join {{ ref('pjm_msrs', 'fct_notes') }} as notes on tracked.finding_id = notes.finding_id
where tracked.state <> 'kept'

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
