{{ config(materialized='table') }}

{{ skipped_rows('registrations') }}
union all
{{ skipped_rows('tier2_prices') }}
union all
{{ skipped_rows('tier2_assignments') }}
union all
{{ skipped_rows('pjm_load_response_tier2_credits') }}
