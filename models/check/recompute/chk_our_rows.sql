{{ config(enabled=checking(), materialized='view') }}

with own_rows as (

    {% for layout in checked_layouts() -%}
        {{ layout_rows(layout, 'inputs') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

)

select * from own_rows
where {{ is_compared('own_rows.report', 'own_rows.customer_id', 'own_rows.operating_date') }}
