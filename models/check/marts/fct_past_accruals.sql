{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

select
    * exclude (has_statement, by_the_day),
    cast(total - billed as decimal(22, 2)) as difference
from {{ ref('pjm_msrs', 'chk_estimates') }}
where has_statement

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
