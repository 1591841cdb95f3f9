{{ config(materialized='table', post_hook=refuse_errors()) }}

{{ run_table('loader_issues') }}

union all
{{ row_issues('run') }}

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

union all
select
    'warning' as severity,
    'unmatched_account' as kind,
    'downloads' as input_name,
    file,
    cast(null as bigint) as line,
    cast(null as string) as column_name,
    account_as_titled as value,
    case
        when account_as_titled is null then 'This file names no account, so it was not checked.'
        when accounts_matched = 0
            then
                'No known account has this name, so the file was not checked. Add a download of the account that '
                || 'has rows, or its customer_name to customers.csv in --inputs.'
        else
            'Several accounts have this name, so the file was not checked. In customers.csv in --inputs, '
            || 'give this customer_name to only one of them.'
    end as message
from {{ ref('pjm_msrs', 'int_download_titles') }}
where customer_id is null and (account_as_titled is not null or {{ is_landed() | lower }})
