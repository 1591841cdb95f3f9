{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

with findings as (

    select
        findings.*,
        parts.finding_id is not null and findings.state <> 'cleared' as is_billed
    from {{ ref('pjm_msrs', 'chk_findings') }} as findings
    left join {{ ref('pjm_msrs', 'chk_line_parts') }} as parts using (finding_id)

)

select {{ public_columns() }} from findings
{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
