{% if checking() -%}

{{ printed_rows('pjm_dasr_summary') }}

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
