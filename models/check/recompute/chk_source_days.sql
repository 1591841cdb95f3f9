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

figures as ({{ run_table('table_figures') }}),

bounds as (

    select
        period_kind,
        first_date,
        min(coalesce(interval_slot, hour_slot)) as first_slot,
        max(coalesce(interval_slot, hour_slot)) as last_slot
    from {{ ref('pjm_msrs', 'chk_periods') }}
    group by all

),

table_days as (

    select
        figure_id,
        customer_id,
        period_kind,
        first_date,
        last_date,
        count(distinct hour_slot) filter (is_sum and not is_input) >= 23 as has_every_hour,
        min(interval_slot) as first_row,
        max(interval_slot) as last_row
    from {{ ref('pjm_msrs', 'chk_table_rows') }}
    inner join figures using (figure_id)
    group by all

),

-- A sum's table that has every hour of one day, and starts or stops within the one beside it, was cut there.
cut_days as (

    select
        table_days.*,
        first_row > first_slot and lead(has_every_hour) over by_day as starts_late,
        last_row < last_slot and lag(has_every_hour) over by_day as ends_early
    from table_days
    left join bounds using (period_kind, first_date)
    window by_day as (partition by figure_id, customer_id order by first_date)

),

table_spans as (

    select
        figure_id,
        customer_id,
        min(if(starts_late, first_date + 1, first_date)) as first_date,
        max(if(ends_early, last_date - 1, last_date)) as last_date
    from cut_days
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
    inner join {{ ref('pjm_msrs', 'stg_other_columns') }} as files
        on downloads.file = files.source_file and files.column_position = 1
    inner join links on downloads.report = links.source_name and list_contains(links.summed_layouts, files.layout_id)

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
