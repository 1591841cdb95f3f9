{% if checking() -%}

{{ printed_rows('pjm_operating_reserve_charge_summary_legacy') }}

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
