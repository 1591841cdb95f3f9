{{ config(materialized='table') }}

{{ skipped_rows('resources') }}
union all
{{ skipped_rows('resource_owners') }}
union all
{{ skipped_rows('da_sync_prices') }}
union all
{{ skipped_rows('da_sync_schedules') }}
