{{ config(enabled=checking()) }}

{{ staged_as_described() }}
