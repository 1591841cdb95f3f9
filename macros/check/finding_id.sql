{#- A finding's ID is its key, spelled so that a spreadsheet leaves it alone: 02* is written 02x. -#}
{% macro finding_id() -%}
    concat_ws(
        '-',
        coalesce({{ id_part('report') }}, 'bill'),
        cast(customer_id as string),
        substr(period, 7, 4) || substr(period, 1, 2) || substr(period, 4, 2),
        nullif({{ id_part("translate(substr(period, 12), '*:', 'x')") }}, ''),
        cast(item_id as string),
        {{ id_part('item_key') }},
        cast(line_item as string),
        nullif(cause, 'bill')
    )
{%- endmacro %}
