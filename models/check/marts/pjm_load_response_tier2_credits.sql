{% if checking() -%}

{{ printed_rows('pjm_load_response_tier2_credits') }}

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
