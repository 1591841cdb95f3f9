{{ config(enabled=checking()) }}

with links as (

    select * from {{ ref('pjm_msrs', 'chk_links') }}

),

downloads as (

    select * from {{ ref('pjm_msrs', 'chk_other_downloads') }}
    where download_rank = 1 and not is_rival

),

accounts as (

    select distinct customer_id from downloads

),

table_spans as (

    select
        figure_id,
        customer_id,
        min(first_date) as first_date,
        max(last_date) as last_date
    from {{ ref('pjm_msrs', 'chk_table_rows') }}
    group by all

),

-- A table counts for each account from its first day to its last, and a report on the days that were downloaded.
spans as (

    select
        links.link_id,
        accounts.customer_id,
        table_spans.first_date,
        table_spans.last_date
    from links
    inner join table_spans using (figure_id)
    inner join accounts on accounts.customer_id = coalesce(table_spans.customer_id, accounts.customer_id)

    union all
    select
        links.link_id,
        downloads.customer_id,
        downloads.operating_date as first_date,
        {{ period_end('downloads.operating_date', 'downloads.is_monthly') }} as last_date
    from downloads
    inner join {{ ref('pjm_msrs', 'stg_other_columns') }} as files on downloads.file = files.source_file and files.column_position = 1
    inner join links on links.source_name = downloads.report and list_contains(links.summed_layouts, files.layout_id)

)

select
    link_id,
    customer_id,
    if(links.time_kind = 'month', days.month_slot, days.date_slot) as slot
from spans
inner join links using (link_id)
inner join {{ ref('pjm_msrs', 'chk_periods') }} as days on days.first_date between spans.first_date and spans.last_date
where days.period_kind = 'date'
group by link_id, customer_id, slot, links.time_kind
having links.time_kind <> 'month' or count(distinct days.first_date) = day(last_day(slot))
