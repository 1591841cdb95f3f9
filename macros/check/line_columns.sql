{#-
    The names of the columns that a line's amount rests on: its billed ones, and their formulas' operands. With
    `through_totals`, also the columns that a PJM total among those is the sum of.
-#}
{% macro columns_feeding(table, line_item, through_totals=false) %}
    {% set names = table.columns | selectattr('line_item', '==', line_item) | map(attribute='name') | list %}
    {#- The list grows while it is read. #}
    {% for name in names %}
        {% set column = table.columns | selectattr('name', '==', name) | first %}
        {% if column.formulas or (through_totals and column.total_of) %}
            {% do names.extend(operands_of(table, column) | reject('in', names) | list) %}
        {% endif %}
    {% endfor %}
    {{ return(names) }}
{% endmacro %}


{#- Columns NNNN.01 to NNNN.09 are taken for amounts billed on line NNNN. docs/pjm-files.md says on what grounds. -#}
{% macro is_billed_column(column_number) -%}
    {{ full_match(column_number, '[12][0-9]{3}[.]0[1-9]') }}
{%- endmacro %}
