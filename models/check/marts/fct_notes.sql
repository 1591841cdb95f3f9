{{ config(materialized='table') }}

{% if checking() -%}

with notes as ({{ usable('notes') }})

select
    notes.finding_id,
    lower(notes.decision) as decision,
    notes.amount,
    notes.note,
    case
        -- Nobody typed the ID of a decision on the dashboard, so its finding has cleared.
        when tracked.finding_id is null then case when notes.is_from_dashboard then 'past' else 'unmatched' end
        when tracked.state = 'kept' then 'kept'
        when {{ has_lapsed('notes', 'tracked.amount, tracked.whole_amount') }} then 'lapsed'
        else 'applied'
    end as status,
    tracked.amount as finding_amount,
    notes.source_file as file,
    notes.source_line as line,
    notes.is_from_dashboard
from notes
left join {{ ref('pjm_msrs', 'fct_tracked_findings') }} as tracked on notes.finding_id = tracked.finding_id
where coalesce(notes.decision, notes.note) is not null

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
