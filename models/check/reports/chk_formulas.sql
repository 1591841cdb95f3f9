{{ config(enabled=checking(), materialized='table') }}

{{ run_table('formulas') }}
