{{ config(enabled=checking()) }}

{{ run_table('links') }}
