{{ config(materialized='table') }}

{{ skipped_rows('customers') }}
