{{ config(materialized='table') }}

-- The sample is a whole market while each of its load servers and reserve sellers still has rows.
with sample_rows as (

    select count(distinct customer_id) = 4 as are_whole
    from {{ ref('pjm_msrs', 'stg_rt_load') }}
    where customer_id between 90101 and 90104

    union all
    select count(distinct customer_id) = 4 as are_whole
    from {{ ref('pjm_msrs', 'stg_dasr_awards') }}

),

verdict as (

    select bool_and(are_whole) as are_whole from sample_rows

)

select
    settings.is_check,
    coalesce(settings.declared_whole_market, settings.has_sample_accounts and verdict.are_whole) as whole_market
from {{ ref('pjm_msrs', 'int_settings') }} as settings
cross join verdict
