{{ config(enabled=checking()) }}

{%- set change = 'layout, customer_id, period_id, item_id, operating_date, step, change' %}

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

changed_columns as (

    select
        {{ change }},
        line_item,
        {{ sorted_words("case when coalesce(computed_over, '') <> 'row' then coalesce(column_number, column_name) end") }}
            as determinants,
        {{ sorted_words('coalesce(column_number, column_name)') }} as changed_columns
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
    left join (select hour_id, ept_hour_ending from {{ ref('pjm_msrs', 'int_hours') }}) as hours  -- noqa: LT09
        on layouts.period_kind = 'hour' and cells.period_id = hours.hour_id
    where cells.column_name = ''

)

select
    lines.*,
    old_side.amount as old_amount,
    new_side.amount as new_amount
from lines
{%- for side, rank in [('old_side', 'lines.step + 1'), ('new_side', 'lines.step')] %}
    left join printed_amounts as {{ side }}
        on
            {{ printed_scenario(rank) }} = {{ side }}.scenario
            and {{ same(['report', 'customer_id', 'period_id', 'item_id', 'line_item'], 'lines', side) }}
{%- endfor %}
