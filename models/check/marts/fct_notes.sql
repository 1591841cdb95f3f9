{{ config(materialized='table') }}

{% if checking() -%}
with noted as (

    select
        finding_id,
        state,
        amount,
        whole_amount
    from {{ ref('pjm_msrs', 'fct_tracked_findings') }}
    union all by name
    select
        caution_id as finding_id,
        amount,
        amount as whole_amount
    from {{ ref('pjm_msrs', 'fct_cautions') }}

)

select
    finding_id,
    lower(notes.decision) as decision,
    notes.amount,
    notes.note,
    case
        -- Nobody typed the ID of a decision on the dashboard, so its finding has cleared.
        when noted.finding_id is null then case when notes.is_from_dashboard then 'past' else 'unmatched' end
        when noted.state = 'kept' then 'kept'
        when {{ has_lapsed('notes', 'noted.amount, noted.whole_amount') }} then 'lapsed'
        else 'applied'
    end as status,
    noted.amount as finding_amount,
    notes.source_file as file,
    notes.source_line as line,
    notes.is_from_dashboard,
    notes.is_for_any_amount
from {{ ref('pjm_msrs', 'chk_notes') }} as notes
left join noted using (finding_id)
where coalesce(notes.decision, notes.note) is not null
{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
