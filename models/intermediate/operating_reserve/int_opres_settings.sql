{{ config(materialized='table') }}

select
    coalesce(declared_whole_market, has_sample_accounts and {{ has_rows_of_sample('da_load', 'load') }})
        as whole_market
from {{ ref('pjm_msrs', 'int_settings') }}
