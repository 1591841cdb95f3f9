{#-
    The post-hook of every table of issues. Once the table is stored, it fails the model if the table holds an
    error, so dbt skips all that depends on it. DuckDB must commit first, and Spark has no transactions.
-#}
{% macro refuse_errors() %}
    {{ return({'sql': '{{ pjm_msrs.show_issues(this) }}', 'transaction': target.type == 'spark'}) }}
{% endmacro %}


{#- Logs an example of each kind of warning, and raises with an example of each kind of error. -#}
{% macro show_issues(issues) %}
    {% set examples %}
        select severity, example
        from (
            select
                severity,
                coalesce(file, input_name) || coalesce(', line ' || cast(line as string), '')
                || coalesce(', column ' || column_name, '') || coalesce(', value "' || value || '"', '')
                || ': ' || message || ' ['
                || cast(count(*) over (partition by severity, kind, column_name) as string) || ' like it]' as example,
                row_number() over (partition by severity, kind, column_name order by file, line) as place
            from {{ issues }}
        ) as examples
        where place = 1
        order by example
    {% endset %}
    {% set errors = [] %}
    {% for severity, example in (run_query(examples).rows if execute else []) %}
        {% do errors.append(example) if severity == 'error' else log('Warning: ' ~ example, info=true) %}
    {% endfor %}
    {% if errors %}
        {% do exceptions.raise_compiler_error('The inputs are refused. Every fault is in %s.%s.\n%s'
            % (issues.schema, issues.identifier, errors | join('\n'))) %}
    {% endif %}
{% endmacro %}
