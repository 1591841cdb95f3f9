{{ config(materialized='table') }}

{{ skipped_rows('bills') }}
