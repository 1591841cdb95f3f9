{{ config(materialized='table') }}

with row_days as (

    select
        report,
        is_monthly,
        file,
        customer_id,
        operating_date,
        version
    from {{ ref('pjm_msrs', 'int_other_rows') }}

),

titled as (

    select
        title as report,
        layout = 'other_monthly' as is_monthly,
        file
    from {{ ref('pjm_msrs', 'int_download_titles') }}
    where layout in ('other_daily', 'other_monthly')

),

{{ ranked_downloads() }}
