{{ config(materialized='table') }}

-- The sample is a whole market while each of its load servers still has rows.
with sample_rows as (

    select count(distinct customer_id) = 4 as are_whole
    from {{ ref('pjm_msrs', 'stg_da_load') }}
    where customer_id between 90101 and 90104

)

select
    settings.is_check,
    coalesce(settings.declared_whole_market, settings.has_sample_accounts and sample_rows.are_whole) as whole_market
from {{ ref('pjm_msrs', 'int_settings') }} as settings
cross join sample_rows
