{{ config(materialized='table') }}

{{ skipped_rows('negative_congestion') }}
