{{ config(materialized='table') }}

{{ subject_downloads('opres') }}
