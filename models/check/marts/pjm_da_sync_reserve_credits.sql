{% if checking() -%}

{{ printed_rows('pjm_da_sync_reserve_credits') }}

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
