{#- The loader checks a file's header. This checks a seed's, or that of a relation named in a var. -#}
{% macro refuse_wrong_columns(source_name, table, hour_columns) %}
    {% if source_name == 'msrs_inputs' and not is_landed() and flags.WHICH in ('build', 'run', 'retry') %}
        {% set relation, file = input_relation(table.name) %}
        {% set present = columns_present(relation, table.name) %}
        {% set names = table.columns | map(attribute='name') | list %}
        {% set unknown = present | reject('in', names + hour_columns) | list %}
        {% for column in table.columns if present and column.name not in present %}
            {% if not (column.optional or column.published) %}
                {% do exceptions.raise_compiler_error('%s, line 1: the column %s is missing. Add it.'
                    % (file, column.name)) %}
            {% endif %}
            {% for other in unknown if other[:-1] == column.name or other == column.name[:-1] %}
                {% do exceptions.raise_compiler_error('%s, line 1: did you mean %s by the column %s? Rename it.'
                    % (file, column.name, other)) %}
            {% endfor %}
        {% endfor %}
    {% endif %}
{% endmacro %}
