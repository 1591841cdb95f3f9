{{ config(materialized='table') }}

with customers as ({{ usable('customers') }}),

downloads as ({{ usable('pjm_dasr_summary') }}),

printed_hours as (

    select
        hour_id,
        min(source_row) as source_row
    from downloads
    group by hour_id

)

select
    covered.customer_id,
    hours.hour_id,
    downloads.source_row as own_row,
    printed_hours.source_row as any_row,
    -- A blank is no figure to take a difference from.
    downloads.source_row is null or {{ all_given([
        'downloads.rt_load', 'downloads.dasr_load_reconciliation_energy', 'downloads.dasr_demand',
        'downloads.bilateral_dasr_sales', 'downloads.bilateral_dasr_purchases', 'downloads.cleared_dasr_mwh',
        'downloads.dasrmcp'
    ]) }} as moves_totals
from {{ ref('pjm_msrs', 'int_dasr_downloads') }} as covered
inner join customers on covered.customer_id = customers.customer_id
inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on covered.operating_date = hours.operating_date
inner join printed_hours on hours.hour_id = printed_hours.hour_id
left join downloads on covered.customer_id = downloads.customer_id and hours.hour_id = downloads.hour_id
where covered.download_rank = 1 and not covered.is_rival
