{{ config(materialized='table') }}

{% if checking() -%}

-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

{%- set key = 'layout, customer_id, period_id, item_id, step' %}

with cells as (

    select * from {{ ref('pjm_msrs', 'chk_restated_cells') }}

),

downloads as (

    select * from {{ ref('pjm_msrs', 'chk_downloads') }}

),

printed_amounts as not materialized (

    select * from {{ ref('pjm_msrs', 'int_billed_amounts') }}
    where scenario like 'pjm%'

),

line_cells as (

    select
        cells.*,
        line_columns.line_item,
        report_columns.computed_over,
        coalesce(report_columns.column_number, cells.column_name) as column_label
    from cells
    inner join {{ ref('pjm_msrs', 'chk_line_columns') }} as line_columns
        on cells.layout = line_columns.layout and cells.column_name = line_columns.column_name
    inner join {{ ref('pjm_msrs', 'dim_report_columns') }} as report_columns
        on cells.layout = report_columns.layout and cells.column_name = report_columns.column_name
    where line_columns.bearing <> 'total'

),

-- A restatement names the determinants that changed. If none did, it names the results that PJM changed.
changed_columns as (

    select
        {{ key }},
        line_item,
        coalesce(
            {{ sorted_words("case when coalesce(computed_over, '') <> 'row' then column_label end") }},
            {{ sorted_words('column_label') }}
        ) as changed
    from line_cells
    group by {{ key }}, line_item

),

steps as (

    select
        cells.*,
        layouts.report,
        layouts.period_kind,
        report_lines.line_item,
        older.version as old_version,
        newer.version as new_version,
        older.file as old_file,
        newer.file as new_file,
        newer.created_at
    from cells
    inner join {{ ref('pjm_msrs', 'int_layouts') }} as layouts on cells.layout = layouts.layout
    inner join {{ ref('pjm_msrs', 'int_report_lines') }} as report_lines on layouts.report = report_lines.report
    {% for side, rank in [('newer', 'cells.step'), ('older', 'cells.step + 1')] -%}
    inner join downloads as {{ side }}
        on
            layouts.report = {{ side }}.report
            and cells.customer_id = {{ side }}.customer_id
            and cells.operating_date = {{ side }}.operating_date
            and {{ rank }} = {{ side }}.download_rank
    {% endfor -%}
    where cells.column_name = ''

),

priced as (

    select
        steps.*,
        changed_columns.changed,
        {{ cents('coalesce(old_side.amount, 0)') }} as old_amount,
        {{ cents('coalesce(new_side.amount, 0)') }} as new_amount
    from steps
    left join changed_columns
        on
            steps.line_item = changed_columns.line_item
            {%- for name in key.split(', ') %}
            and steps.{{ name }} = changed_columns.{{ name }}
            {%- endfor %}
    {% for side, rank in [('old', 'steps.step + 1'), ('new', 'steps.step')] -%}
    left join printed_amounts as {{ side }}_side
        on
            {{ printed_scenario(rank) }} = {{ side }}_side.scenario
            {%- for name in ['report', 'customer_id', 'period_id', 'item_id', 'line_item'] %}
            and steps.{{ name }} = {{ side }}_side.{{ name }}
            {%- endfor %}
    {% endfor %}

)

select
    priced.report,
    priced.customer_id,
    coalesce(hours.ept_hour_ending, {{ date_label('priced.operating_date') }}) as period,
    nullif(priced.item_id, 0) as item_id,
    priced.line_item,
    priced.changed as {{ adapter.quote('columns') }},
    priced.old_version,
    priced.new_version,
    priced.old_amount,
    priced.new_amount,
    cast(priced.new_amount - priced.old_amount as decimal(22, 2)) as difference,
    priced.old_file,
    priced.new_file,
    priced.change,
    priced.layout,
    priced.period_id,
    priced.operating_date,
    {{ month_start('priced.operating_date') }} as month,
    priced.step,
    priced.created_at,
    cast(null as string) as item_key
from priced
left join {{ ref('pjm_msrs', 'int_hours') }} as hours
    on priced.period_kind = 'hour' and priced.period_id = hours.hour_id
where priced.changed is not null or priced.new_amount <> priced.old_amount

union all
select
    report,
    customer_id,
    period,
    null as item_id,
    line_item,
    changed as {{ adapter.quote('columns') }},
    old_version,
    new_version,
    old_amount,
    new_amount,
    cast(new_amount - old_amount as decimal(22, 2)) as difference,
    old_file,
    new_file,
    how_changed,
    layout,
    period_id,
    operating_date,
    {{ month_start('operating_date') }} as month,
    step,
    created_at,
    item_key
from {{ ref('pjm_msrs', 'chk_other_restatements') }}

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
