{{ config(enabled=checking()) }}

with notes as (

    select * from {{ ref('pjm_msrs', 'chk_notes') }}

),

decided as (

    select
        tracked.* exclude (root_columns),
        tracked.root_columns as {{ adapter.quote('columns') }},
        {{ decision_of('notes', 'tracked.amount, tracked.whole_amount') }} as decision,
        notes.note,
        tracked.state <> 'cleared'
        and not coalesce({{ accepts('notes', 'tracked.amount, tracked.whole_amount') }}, false) as is_outstanding
    from {{ ref('pjm_msrs', 'chk_tracked_findings') }} as tracked
    left join notes using (finding_id)
    where tracked.state <> 'kept'

)

{{ in_groups('decided') }}
