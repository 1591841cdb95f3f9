{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

with restatements as (

    select
        *,
        coalesce(
            adjusted_from <= old_version_number and old_version_number < new_version_number
            and new_version_number <= adjusted_to,
            false
        ) as is_adjusted
    from {{ ref('pjm_msrs', 'chk_restatements') }}
    left join {{ ref('pjm_msrs', 'chk_version_matches') }} using (customer_id, month, line_item)

)

select {{ public_columns() }} from restatements
{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
