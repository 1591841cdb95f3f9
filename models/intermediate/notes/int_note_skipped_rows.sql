{{ config(materialized='table') }}

{{ skipped_rows('notes') }}
