{{ config(enabled=checking(), materialized='table') }}

with top_rows as (

    select
        other_rows.report,
        other_rows.is_monthly,
        other_rows.customer_id,
        other_rows.operating_date,
        other_rows.period,
        other_rows.version,
        other_rows.file,
        other_rows.line,
        downloads.is_rival,
        row_number() over (
            partition by other_rows.file, other_rows.customer_id, other_rows.period order by other_rows.source_row
        ) as row_number,
        {{ texts_in('other_rows.cells') }} as cells,
        {{ texts_in('coalesce(other_rows.figures, other_rows.cells)') }} as figures
    from {{ ref('pjm_msrs', 'chk_other_rows') }} as other_rows
    inner join {{ ref('pjm_msrs', 'chk_download_ranks') }} as downloads
        on
            other_rows.file = downloads.file
            and other_rows.customer_id = downloads.customer_id
            and other_rows.operating_date = downloads.operating_date
    where downloads.is_other and downloads.download_rank = 1

),

cells as (

    select
        top_rows.*,
        other_columns.column_position,
        other_columns.column_number,
        other_columns.column_name,
        nullif({{ item_at('top_rows.cells', 'other_columns.column_position') }}, '') as text,
        {{ item_at('top_rows.figures', 'other_columns.column_position') }} as figure
    from top_rows
    inner join {{ ref('pjm_msrs', 'stg_other_columns') }} as other_columns
        on top_rows.file = other_columns.source_file

)

select
    report,
    is_monthly,
    customer_id,
    operating_date,
    period,
    row_number,
    column_position,
    column_number,
    column_name,
    text,
    case
        -- These columns hold periods, IDs and text.
        when column_number like '4000.%' then null
        when {{ full_match('figure', '-?([0-9]+[.]?[0-9]*|[.][0-9]+)') }} then try_cast(figure as decimal(38, 15))
    end as number,
    version,
    file,
    line,
    is_rival
from cells
