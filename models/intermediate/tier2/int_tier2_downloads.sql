{{ config(materialized='table') }}

{{ subject_downloads('tier2') }}
