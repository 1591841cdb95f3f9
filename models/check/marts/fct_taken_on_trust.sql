{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

with days as (

    select
        *,
        unnest(list_distinct(trusted), recursive := true)  -- noqa: AL03
    from {{ ref('pjm_msrs', 'chk_trusted_days') }}

),

months as (

    select
        report,
        column_number,
        column_name,
        line_item,
        abs({{ billed_sum('amount') }}) as amount
    from days
    group by report, column_number, column_name, line_item, customer_id, {{ month_start('operating_date') }}

),

figures as (

    select
        report,
        column_number,
        column_name,
        {{ sorted_words('cast(line_item as string)') }} as line_items,
        sum(amount) as amount
    from months
    where amount > 0
    group by all

)

select {{ public_columns() }} from figures
order by amount desc, report asc, column_number asc
{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
