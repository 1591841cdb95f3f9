{{ config(enabled=checking()) }}

with net_totals as (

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
    issues.file || coalesce(', line ' || cast(issues.line as string), '') || ': ' || issues.message as message
from {{ ref('pjm_msrs', 'input_issues') }} as issues
left join net_totals on issues.file = net_totals.file
where
    issues.kind = 'unread_file' or (
        issues.kind = 'unmatched_account' and (
            net_totals.file is not null
            or issues.file in (select other_days.source_file from {{ ref('pjm_msrs', 'chk_other_days') }} as other_days)
        )
    )
