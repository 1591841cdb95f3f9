{{ config(materialized='table') }}

{{ skipped_rows('opres_market') }}
union all
{{ skipped_rows('da_load') }}
union all
{{ skipped_rows('balancing_charges') }}
union all
{{ skipped_rows('legacy_balancing_charges') }}
