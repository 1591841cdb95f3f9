{#- SQL for the key of a report's row, the same for every layout. `row` is a table alias. -#}
{% macro row_key(table, row) %}
    {% set period = table.meta.get('period') %}
    {% set item = table.meta.get('item') %}
    {{ return({
        'period_id': row ~ '.hour_id' if period == 'hour' else day_number(row ~ '.' ~ period),
        'item_id': 'cast(%s.%s as bigint)' % (row, item) if item else 'cast(0 as bigint)'
    }) }}
{% endmacro %}


{#- The rows of the model that computes a layout. One model computes both ORCh layouts. -#}
{% macro computed_rows(table, origin) -%}
    select * from {{ ref('pjm_msrs', report_layouts()[table.name]) }}
    where origin = '{{ origin }}'
    {%- if 'layout' in table.meta %} and {{ 'not' if table.meta.layout == 'current' }} is_legacy{% endif %}
{%- endmacro %}


{#- Each row of one layout on one side ('pjm' or 'inputs'), with its key, period and largest billed column. -#}
{% macro layout_rows(layout, side) -%}
    {%- set table = described('msrs_reports', layout) -%}
    {%- set key = row_key(table, 'side') -%}
    {%- set period = table.meta.get('period') -%}
    {%- set billed = table.columns | selectattr('billed') | map(attribute='name') | list -%}
    {%- set largest = 'greatest(0, abs(side.' ~ billed | join('), abs(side.') ~ '))' -%}
    select
        '{{ layout }}' as layout,
        '{{ table.meta.get('abbreviation') }}' as report,
        side.customer_id,
        {{ key.period_id }} as period_id,
        {{ key.item_id }} as item_id,
        {{ 'hours.operating_date' if period == 'hour' else 'side.' ~ period }} as operating_date,
        {{ 'hours.ept_hour_ending' if period == 'hour' else date_label('side.' ~ period) }} as period,
        case {% for name in billed %}when abs(side.{{ name }}) = {{ largest }}
            then '{{ name }}' {% endfor %}end as amount_column,
        case {% for name in billed %}when abs(side.{{ name }}) = {{ largest }}
            then cast(side.{{ name }} as decimal(32, 9)) {% endfor %}end as amount,
        {%- if side == 'pjm' %}
        side.customer_code,
        side.source_file,
        side.source_line
    from ({{ usable(layout) }}) as side
        {%- else %}
        side.has_totals
    from ({{ computed_rows(table, 'inputs') }} and (is_reported or not has_totals)) as side
        {%- endif %}
    {%- set calendar = ref('pjm_msrs', 'int_hours') %}
    {%- if period == 'hour' %}
    inner join {{ calendar }} as hours on side.hour_id = hours.hour_id
    {%- endif %}
{%- endmacro %}
