{{ config(enabled=checking(), materialized='table') }}

with listed as (

    {% for layout in checked_layouts() -%}
        {{ restated_cells(layout) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

)

select * from listed
where column_name is not null
