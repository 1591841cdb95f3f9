{% if checking() -%}

{{ printed_rows('pjm_da_negative_congestion_summary') }}

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
