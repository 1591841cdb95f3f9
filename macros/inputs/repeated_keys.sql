{#-
    The CTE `repeats`: each row of `typed` whose key came before, and how it differs from the first.
    Version is no difference: two downloads that agree on every figure agree.
-#}
{% macro repeated_keys(table, keys, needed_keys) %}
    {%- set is_hourly = table.meta.get('period') == 'hour' -%}
    {%- set partition = (keys + ['hour_id'] if is_hourly else keys) | join(', ') -%}
    {%- set by_key = 'over (partition by ' ~ partition ~ ' order by source_file, source_row)' -%}
    {%- set place = "source_file || ', line ' || cast(source_line as string)" -%}
    {%- if 'abbreviation' in table.meta -%}
        {%- set place = place ~ " || ' (version ' || coalesce(version, 'not given') || ')'" -%}
    {%- endif -%}

{%- if is_hourly -%}
crowded_blocks as (
    select {% for key in keys %}{{ key }} as key_{{ loop.index }}, {% endfor %}{{ hour_block() }} as hour_block
    from typed
    group by {% for key in keys %}{{ key }}, {% endfor %}{{ hour_block() }}
    having {{ has_repeated_hour() }}
),

{% endif -%}
keyed as (
    select typed.*
    from typed
    {%- if is_hourly %}
    inner join crowded_blocks
        on {{ hour_block() }} = hour_block{% for key in keys %} and {{ key }} = key_{{ loop.index }}{% endfor %}
    {%- endif %}
    where true{% for key in needed_keys %} and {{ key }} is not null{% endfor %}
),

compared as (
    select
        source_row,
        case
            when row_number() {{ by_key }} = 1 then null
            {%- if is_hourly %}
            {%- set by_file = 'over (partition by ' ~ partition ~ ', source_file, is_bare_02 order by source_row)' %}
            when is_bare_02 and row_number() {{ by_file }} > 1
                then 'second_bare_02|ept_hour_ending|' || first_value({{ place }}) {{ by_file }}
            {%- endif %}
            else
                case
                    when false then null
                    {%- for column in table.columns if not column.key and column.name != 'version' %}
                    when {{ differ(column.name, 'first_value(%s) %s' % (column.name, by_key)) }}
                        then 'conflicting_rows|{{ column.name }}|'
                    {%- endfor %}
                    else 'repeated_row||'
                end || first_value({{ place }}) {{ by_key }}
        end as repeat_fault
    from keyed
),

repeats as (
    select * from compared where repeat_fault is not null
)
{%- endmacro %}
