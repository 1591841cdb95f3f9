{{ config(enabled=checking()) }}

with downloads as (

    select * from {{ ref('pjm_msrs', 'chk_five_downloads') }}
    where download_rank = 1

),

summed_months as (

    select
        customer_id,
        {{ month_start('date') }} as operating_date
    from {{ ref('pjm_msrs', 'chk_negative_congestion_days') }}
    where scenario <> 'inputs'

)

select
    report,
    customer_id,
    operating_date,
    unnest(['1370.14', '1370.15', '1370.01']) as column_number
from downloads
anti join summed_months using (customer_id, operating_date)
where report = 'DaORCong'

union all
select
    downloads.report,
    downloads.customer_id,
    downloads.operating_date,
    unnest(['1375.36', '1375.37']) as column_number
from downloads
anti join {{ ref('pjm_msrs', 'chk_opres_regional_charges') }} as regional
    on downloads.customer_id = regional.customer_id and downloads.operating_date = regional.date
where downloads.report = 'ORCh'
