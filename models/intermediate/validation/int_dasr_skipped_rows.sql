{{ config(materialized='table') }}

{{ skipped_rows('dasr_market') }}
union all
{{ skipped_rows('rt_load') }}
union all
{{ skipped_rows('da_bids') }}
union all
{{ skipped_rows('dasr_awards') }}
union all
{{ skipped_rows('dasr_bilaterals') }}
