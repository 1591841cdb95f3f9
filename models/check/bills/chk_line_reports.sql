{{ config(enabled=checking(), materialized='table') }}

with known as (

    select
        line_item,
        report
    from {{ ref('pjm_msrs', 'int_report_lines') }}

    union distinct
    select
        line_item,
        report
    from {{ ref('pjm_msrs', 'chk_other_amounts') }}

),

-- PJM numbers a report's own columns after a line of the bill, as 2340.32 is after line 2340.
numbered as (

    select distinct
        try_cast(substr(other_columns.column_number, 1, 4) as integer) as line_item,
        titles.title as report
    from {{ ref('pjm_msrs', 'stg_other_columns') }} as other_columns
    inner join {{ ref('pjm_msrs', 'chk_download_titles') }} as titles on other_columns.source_file = titles.file

)

select * from known
union all
select * from numbered
where line_item < 3000 and line_item not in (select known.line_item from known)
