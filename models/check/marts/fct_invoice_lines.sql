{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

with lines as (

    select billed.* replace (coalesce(billed.line_item_name, line_items.line_item_name) as line_item_name)
    from {{ ref('pjm_msrs', 'chk_invoice_lines') }} as billed
    left join {{ ref('pjm_msrs', 'dim_line_items') }} as line_items using (line_item)

)

select {{ public_columns() }} from lines
{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
