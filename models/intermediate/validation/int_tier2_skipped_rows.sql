{{ config(materialized='table') }}

{{ skipped_rows('registrations') }}
union all
{{ skipped_rows('tier2_prices') }}
union all
{{ skipped_rows('tier2_assignments') }}
