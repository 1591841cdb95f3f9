{{ config(materialized='table') }}

{{ subject_downloads('da_sync') }}
