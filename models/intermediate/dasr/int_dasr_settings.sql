{{ config(materialized='table') }}

select
    coalesce(
        declared_whole_market,
        has_sample_accounts
        and {{ has_rows_of_sample('rt_load', 'load') }}
        and {{ has_rows_of_sample('dasr_awards', 'reserve') }}
    ) as whole_market
from {{ ref('pjm_msrs', 'int_settings') }}
