{{ config(enabled=checking()) }}

with row_days as (

    select
        file,
        customer_id,
        operating_date,
        row_count < lag(row_count) over (partition by file, customer_id order by operating_date) as is_short
    from {{ ref('pjm_msrs', 'chk_row_days') }}

)

-- Within three days, PJM may still be filling a day in. It is then not over, or has fewer rows, or only zeros.
select
    customer_id,
    line_item,
    operating_date,
    cast(printed.created_at as date) as fetched_on
from {{ ref('pjm_msrs', 'chk_printed_days') }} as printed
inner join {{ ref('pjm_msrs', 'chk_downloads') }}
    using (report, customer_id, operating_date, download_rank, is_monthly)
inner join row_days using (file, customer_id, operating_date)
where download_rank = 1 and not is_monthly and fetched_on <= operating_date + 3
qualify
    fetched_on <= operating_date or is_short
    or bool_and(amount = 0) over (partition by report, customer_id, operating_date)
