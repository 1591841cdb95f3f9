{{ config(enabled=checking()) }}

{%- set change = 'layout, customer_id, period_id, item_id, operating_date, step, change' %}
{%- set row_key = ['report', 'customer_id', 'period_id', 'item_id', 'line_item'] %}
{%- set label = 'coalesce(column_number, column_name)' %}

with cells as materialized (

    {% for layout in checked_layouts() -%}
        {{ restated_cells(layout) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

printed_amounts as not materialized (
    select * from {{ ref('pjm_msrs', 'int_billed_amounts') }}
    where scenario like 'pjm%'

),

hours as (

    select
        hour_id,
        ept_hour_ending
    from {{ ref('pjm_msrs', 'int_hours') }}

),

changed_columns as (

    select
        {{ change }},
        line_item,
        {{ sorted_words("case when coalesce(computed_over, '') <> 'row' then " ~ label ~ " end") }} as determinants,
        {{ sorted_words(label) }} as changed_columns
    from cells
    inner join {{ ref('pjm_msrs', 'chk_line_columns') }} using (layout, column_name)
    inner join {{ ref('pjm_msrs', 'int_report_columns') }} using (layout, column_name)
    where bearing <> 'total'
    group by all

),

lines as (

    select
        {{ change }},
        report,
        coalesce(hours.ept_hour_ending, {{ date_label('cells.operating_date') }}) as period,
        line_item,
        determinants,
        changed_columns.changed_columns
    from cells
    inner join {{ ref('pjm_msrs', 'int_layouts') }} as layouts using (layout)
    inner join {{ ref('pjm_msrs', 'int_report_lines') }} using (report)
    left join changed_columns using ({{ change }}, line_item)
    left join hours
        on layouts.period_kind = 'hour' and cells.period_id = hours.hour_id
    where cells.column_name = ''

)

select
    lines.*,
    old_side.amount as old_amount,
    new_side.amount as new_amount
from lines
left join printed_amounts as old_side
    on {{ printed_scenario('lines.step + 1') }} = old_side.scenario and {{ same(row_key, 'lines', 'old_side') }}
left join printed_amounts as new_side
    on {{ printed_scenario('lines.step') }} = new_side.scenario and {{ same(row_key, 'lines', 'new_side') }}
