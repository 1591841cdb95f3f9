{{ config(enabled=checking()) }}

{{ skipped_rows('bills') }}
union all
{{ skipped_rows('ledger') }}
union all
{{ skipped_rows('notes') }}
{% for layout in checked_layouts() -%}
    union all
    {{ skipped_downloads(layout) }}
{% endfor %}
