{{ config(enabled=checking()) }}

{{ run_table('line_formulas') }}
