{{ config(materialized='table') }}

{% if checking() -%}

with tie_out as (

    select * from {{ ref('pjm_msrs', 'fct_bill_tie_out') }}

),

-- With no bill to go by, the dollars are those of the reports.
amounts as (

    select
        line_item,
        billed_name,
        billed_summed + abs(billed_not_checked) as amount
    from tie_out

    union all
    select
        line_item,
        null as billed_name,
        not_recomputed as amount
    from {{ ref('pjm_msrs', 'chk_summed_months') }}
    where not exists (select 1 from tie_out)

),

lines as (

    select
        line_item,
        min(billed_name) as line_item_name,
        cast(sum(amount) as decimal(38, 2)) as amount
    from amounts
    group by line_item

),

reports as (

    select
        line_item,
        string_agg(report, '; ' order by report) as reports
    from {{ ref('pjm_msrs', 'chk_line_reports') }}
    group by line_item

)

select
    lines.*,
    reports.reports
from lines
left join reports on lines.line_item = reports.line_item
where lines.amount > 0

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
