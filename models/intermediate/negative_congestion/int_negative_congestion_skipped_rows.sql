{{ config(materialized='table') }}

{{ skipped_rows('negative_congestion') }}
union all
{{ skipped_rows('pjm_da_negative_congestion_summary') }}
