{{ config(enabled=checking(), materialized='table') }}

with line_formulas as (

    select * from {{ ref('pjm_msrs', 'chk_line_formulas') }}

),

downloaded as (

    select distinct
        report,
        is_monthly,
        file
    from {{ ref('pjm_msrs', 'chk_download_days') }}

),

other_columns as (

    select distinct
        downloaded.report,
        downloaded.is_monthly,
        staged.column_number
    from {{ ref('pjm_msrs', 'stg_other_columns') }} as staged
    inner join downloaded on staged.source_file = downloaded.file

)

select
    line_item,
    report,
    is_monthly,
    true as is_checked
from {{ ref('pjm_msrs', 'int_report_lines') }}
where {{ is_checked('report') }} and report in (select downloaded.report from downloaded)

union distinct
select
    line_formulas.line_item,
    other_columns.report,
    other_columns.is_monthly,
    true as is_checked
from other_columns
inner join line_formulas on other_columns.column_number = line_formulas.column_number

union distinct
select
    try_cast(substr(column_number, 1, 4) as integer) as line_item,
    report,
    is_monthly,
    false as is_checked
from other_columns
where
    {{ is_billed_column('column_number') }}
    and substr(column_number, 1, 4) not in (select cast(line_formulas.line_item as string) from line_formulas)
    and column_number not in (select line_formulas.column_number from line_formulas)
