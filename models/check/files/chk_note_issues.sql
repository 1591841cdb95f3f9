{{ config(enabled=checking(), post_hook=refuse_errors()) }}

{{ row_issues(['notes']) }}

union all
select
    'error' as severity,
    'not_a_decision' as kind,
    'notes' as input_name,
    source_file as file,
    source_line as line,
    'decision' as column_name,
    decision as value,
    'A decision is disputed or accepted. Write one of those, or leave it blank.' as message
from {{ ref('pjm_msrs', 'stg_notes') }}
where lower(decision) not in ('disputed', 'accepted')
