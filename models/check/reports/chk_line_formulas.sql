{{ config(enabled=checking(), materialized='table') }}

{{ run_table('line_formulas') }}
