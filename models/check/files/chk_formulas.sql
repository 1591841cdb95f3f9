{{ config(enabled=checking()) }}

{{ run_table('formulas') }}
