{{ config(enabled=checking(), materialized='view') }}

{%- set shared = 'report, layout_id, period_kind, customer_id, operating_date, period, version, file, line' %}

with earlier as ({{ run_table('earlier_findings') }}),

watched as (

    select distinct
        report,
        customer_id,
        period,
        true as was_found
    from earlier
    where {{ is_other_layout('layout') }}

),

listed as (

    {% for name, is_covered in [('chk_other_rows', 'true'), ('chk_absent_rows', 'is_covered')] -%}
        select
            {{ shared }},
            source_row,
            cells,
            figures,
            {{ (not loop.first) | lower }} as is_absent,
            {{ is_covered }} as is_covered  -- noqa: AL09
        from {{ ref('pjm_msrs', name) }}
        {{ 'where stands union all' if loop.first }}
    {% endfor %}

)

select
    listed.*,
    is_covered and was_found is not null as is_watched
from listed
left join watched using (report, customer_id, period)
