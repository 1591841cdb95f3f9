{{ config(materialized='table', post_hook=refuse_errors()) }}

{{ run_table('loader_issues') }}

union all
{{ row_issues(inputs_of('run')) }}

union all
select
    'error' as severity,
    'bad_label' as kind,
    'settings' as input_name,
    'the label' as file,
    cast(null as bigint) as line,
    'version' as column_name,
    label as value,
    'A label has 1 to 12 characters, as the Version column does. Choose another.' as message
from {{ ref('pjm_msrs', 'int_settings') }}
where length(label) not between 1 and 12
