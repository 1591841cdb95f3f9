{{ config(materialized='table') }}

{{ subject_downloads('negative_congestion') }}
