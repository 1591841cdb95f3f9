{{ config(enabled=checking()) }}

with issues as (

    select * from {{ ref('pjm_msrs', 'int_run_input_issues') }}
    union all
    select * from {{ ref('pjm_msrs', 'chk_download_issues') }}

),

net_totals as (

    select
        file,
        cast(sum({{ in_members_favour('amount', 'line_item') }}) as decimal(22, 2)) as amount
    from {{ ref('pjm_msrs', 'chk_bill_amounts') }}
    where date is null
    group by file

)

-- A file of no known account matters only if it has rows.
select
    issues.file,
    net_totals.amount,
    concat_ws(
        ', ',
        issues.file,
        'line ' || cast(issues.line as string),
        'column ' || issues.column_name,
        'value "' || substr(nullif(issues.value, ''), 1, 100) || '"'
    ) || ': ' || issues.message as message
from issues
left join net_totals on issues.file = net_totals.file
where
    issues.kind = 'unread_file' or (
        issues.kind = 'unmatched_account' and (
            net_totals.file is not null
            or issues.file in (select other_days.source_file from {{ ref('pjm_msrs', 'chk_other_days') }} as other_days)
        )
    )

-- A spreadsheet drops the counter of a Version, so that every Version of the month looks like the first.
union all
select
    file,
    null as amount,
    file || ': Its Version is ' || min(version) || ', with no counter, so the check cannot tell which Version it is. '
    || 'A spreadsheet cuts it so when it saves the file. Download the report again.' as message
from {{ ref('pjm_msrs', 'chk_downloads') }}
where {{ full_match('version', '(19|20)[0-9]{4}01|[12][.][0-9]+[Ee][+]?0?7') }}
group by file
