{#-
    The one description of a table: for an input, the YAML of its staging model, and for a layout, that of
    its report. Each column has its name, its data_type and the keys of its meta.

    dbt's graph is empty while it parses, and so is this. A unit test has no graph either, and overrides it.
-#}
{% macro described(table_name) %}
    {% if not execute %}
        {{ return({'meta': {}, 'columns': []}) }}
    {% endif %}
    {% set node = graph.nodes['model.pjm_msrs.' ~ (report_table(table_name) or 'stg_' ~ table_name)] %}
    {% set columns = [] %}
    {% for column in node.columns.values() if column.data_type %}
        {% do columns.append(dict(column.config.meta, name=column.name, data_type=column.data_type)) %}
    {% endfor %}
    {{ return({'meta': node.config.meta, 'columns': columns}) }}
{% endmacro %}


{#- The report of a layout; none for an input. -#}
{% macro report_table(table_name) %}
    {{ return('rpt_' ~ table_name[4:] if table_name.startswith('pjm_') else none) }}
{% endmacro %}


{#- The columns that staging types. A report's two hour labels become hour_id instead. -#}
{% macro staged_columns(table) %}
    {{ return(table.columns | rejectattr('kind', '==', 'hour') | list) }}
{% endmacro %}


{% macro places_of(column) %}
    {{ return(column.data_type.rstrip(')').split(',')[1] | int) }}
{% endmacro %}


{#- Whether a day is within the dates that a layout is in use. -#}
{% macro in_layout(layout, day) -%}
    {%- set meta = described(layout).meta -%}
    ({{ day }} >= date '{{ meta.get('starts_on', '0001-01-01') }}'
        and {{ day }} < date '{{ meta.get('ends_before', '9999-12-31') }}')
{%- endmacro %}


{#- The names of the columns that a figure is computed from. A formula's are the column numbers in its caption. -#}
{% macro operands_of(table, column) %}
    {% set names = [] %}
    {% for each in column.get('formulas', []) %}
        {% for number in modules.re.findall('[0-9]{4}[.][0-9]{2}', each.formula ~ ' ' ~ each.get('branch', '')) %}
            {% do names.append((table.columns | selectattr('number', '==', number) | first).name) %}
        {% endfor %}
    {% endfor %}
    {{ return(column.get('total_of') or column.get('month_of') or names | unique | list) }}
{% endmacro %}


{#- One row of a VALUES list, as text. None is null. -#}
{% macro text_row(items) -%}
    ({% for item in items -%}
        {{ 'cast(null as string)' if item is none else text_literal(item) }}{{ ', ' if not loop.last }}
    {%- endfor %})
{%- endmacro %}
