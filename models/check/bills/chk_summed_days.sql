{{ config(enabled=checking()) }}

with billed_columns as (

    select
        source_file as file,
        column_number,
        min(column_position) as column_position
    from {{ ref('pjm_msrs', 'stg_other_columns') }}
    where {{ is_billed_column('column_number') }}
    group by source_file, column_number, column_name

),

sums as (

    select
        downloads.report,
        downloads.is_monthly,
        downloads.customer_id,
        downloads.operating_date,
        billed_columns.column_number,
        sum(cells.number) as amount
    from {{ ref('pjm_msrs', 'chk_download_ranks') }} as downloads
    inner join billed_columns on downloads.file = billed_columns.file
    left join {{ ref('pjm_msrs', 'chk_other_cells') }} as cells
        on
            downloads.file = cells.file
            and downloads.customer_id = cells.customer_id
            and downloads.operating_date = cells.operating_date
            and billed_columns.column_position = cells.column_position
    where downloads.is_other and downloads.download_rank = 1 and not downloads.is_rival
    group by
        downloads.report,
        downloads.is_monthly,
        downloads.customer_id,
        downloads.operating_date,
        billed_columns.column_number

),

-- One column can stand on two reports, and counts once: from a daily report before a monthly one, and from one
-- that has rows before one that has none.
ranked as (

    select
        *,
        bool_and(is_monthly) over (partition by customer_id, column_number, {{ month_start('operating_date') }})
            as is_only_monthly,
        row_number() over (
            partition by customer_id, column_number, operating_date, is_monthly order by amount is null, report
        ) as place
    from sums

)

select
    customer_id,
    cast(substr(column_number, 1, 4) as integer) as line_item,
    column_number,
    operating_date,
    is_monthly,
    coalesce(amount, 0) as amount
from ranked
where place = 1 and is_monthly = is_only_monthly
