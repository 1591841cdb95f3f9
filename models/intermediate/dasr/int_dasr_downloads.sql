{{ config(materialized='table') }}

{{ subject_downloads('dasr') }}
