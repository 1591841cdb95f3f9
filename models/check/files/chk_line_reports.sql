{{ config(enabled=checking()) }}

-- A formula for a line names its report, even if none of the formula's days was downloaded.
with billed as (

    select
        line_item,
        report,
        is_monthly,
        is_stated
    from {{ ref('pjm_msrs', 'chk_billed_columns') }}

    union distinct
    select
        line_item,
        days.report,
        days.is_monthly,
        true as is_stated
    from {{ ref('pjm_msrs', 'chk_line_formulas') }}
    inner join {{ ref('pjm_msrs', 'stg_other_columns') }} as other_columns using (column_number)
    inner join {{ ref('pjm_msrs', 'chk_download_days') }} as days on other_columns.source_file = days.file

),

known as (

    select
        line_item,
        report,
        is_monthly,
        {{ is_checked('report') }} and report in (
            select downloads.report from {{ ref('pjm_msrs', 'chk_download_days') }} as downloads
        ) as is_downloaded,
        true as is_stated
    from {{ ref('pjm_msrs', 'int_report_lines') }}

    union all
    select
        line_item,
        report,
        bool_and(is_monthly) as is_monthly,
        true as is_downloaded,
        bool_or(is_stated) as is_stated
    from billed
    group by all

)

select * from known

-- PJM numbers a report's own columns after a line of the bill, as 2340.32 is after line 2340.
union all by name
select distinct
    try_cast(substr(other_columns.column_number, 1, 4) as integer) as line_item,
    titles.title as report,
    false as is_downloaded
from {{ ref('pjm_msrs', 'stg_other_columns') }} as other_columns
inner join {{ ref('pjm_msrs', 'chk_file_titles') }} as titles on other_columns.source_file = titles.file
where line_item < 3000 and line_item not in (select known.line_item from known)
