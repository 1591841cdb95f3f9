{{ config(enabled=checking()) }}

with staged as ({{ staged_as_described() }})

{{ winning_notes('staged') }}
