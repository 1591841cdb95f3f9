{#- Sentences that name each piece of a subject that is missing from dbt's graph. -#}
{% macro omissions() %}
    {% if not execute %}{{ return([]) }}{% endif %}
    {% set found, nodes = [], {} %}
    {% for node in graph.nodes.values() if node.package_name == 'pjm_msrs' %}
        {% do nodes.update({node.name: node}) %}
    {% endfor %}

    {% set listed = report_layouts() | map('replace', 'pjm_', 'rpt_', 1) | list %}
    {% for name in staged_inputs() + check_tables() %}{% do listed.append('stg_' ~ name) %}{% endfor %}
    {% for name, node in nodes.items() if node.resource_type == 'model' %}
        {% if name.startswith(('stg_', 'rpt_')) and name not in listed %}
            {% do found.append('macros/subjects.sql does not list the table of %s.' % name) %}
        {% elif name.startswith(('int_', 'chk_')) and name.endswith('_issues') and not node.config['post-hook'] %}
            {% do found.append('%s has no post_hook=refuse_errors().' % name) %}
        {% endif %}
    {% endfor %}

    {% for name in staged_inputs() if name in nodes and nodes[name].resource_type == 'seed' %}
        {% for column in described(name).columns
            if column.name not in nodes[name].config.column_types and not column.quiet %}
            {% do found.append('The seed %s does not load %s as text.' % (name, column.name)) %}
        {% endfor %}
    {% endfor %}

    {% for layout in report_layouts() %}
        {% do found.extend(report_omissions(layout, nodes)) %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}


{% macro report_omissions(layout, nodes) %}
    {% set found, table, report, subject = [], described(layout), report_table(layout), subject_of(layout) %}
    {% set computed_in = subjects()[subject].computed_in %}
    {% for key in ['abbreviation', 'title', 'position', 'period', 'filter', 'fact', 'line_items']
        if key not in table.meta %}
        {% do found.append('The meta of %s has no %s.' % (report, key)) %}
    {% endfor %}
    {% if table.meta.get('computed_in') != computed_in %}
        {% do found.append('The meta of %s does not have computed_in: %s.' % (report, computed_in)) %}
    {% endif %}

    {% if layout in checked_layouts() and layout not in nodes %}
        {% do found.append('No mart %s holds the rows of %s as PJM printed them.' % (layout, report)) %}
    {% endif %}

    {% set lines = table.meta.get('line_items', []) | map(attribute='line_item') | sort %}
    {% if table.columns | selectattr('line_item') | map(attribute='line_item') | unique | sort != lines %}
        {% do found.append('The line_items of %s are not those that its columns name.' % report) %}
    {% endif %}

    {% for model, gate in [
        (computed_in, 'int_run_input_issues'),
        (computed_in, 'int_%s_input_issues' % subject),
        (table.meta.get('fact', report), 'int_%s_result_issues' % subject),
        ('int_%s_line_items' % subject, 'int_%s_result_issues' % subject)
    ] if not descends_from('model.pjm_msrs.' ~ model, 'model.pjm_msrs.' ~ gate, []) %}
        {% do found.append('%s does not depend on %s, so it would be built from refused inputs.' % (model, gate)) %}
    {% endfor %}

    {% set id = 'model.pjm_msrs.' ~ report %}
    {% set tests = nodes.values() | selectattr('resource_type', '==', 'test') | rejectattr('test_metadata') %}
    {% if id not in tests | map(attribute='depends_on.nodes') | sum(start=[]) %}
        {% do found.append('No test in tests/data holds %s to its formulas.' % report) %}
    {% endif %}
    {% for exposure in graph.exposures.values()
        if exposure.package_name == 'pjm_msrs' and id not in exposure.depends_on.nodes %}
        {% do found.append('The exposure %s does not name %s.' % (exposure.name, report)) %}
    {% endfor %}
    {{ return(found) }}
{% endmacro %}


{% macro descends_from(id, ancestor, seen) %}
    {% for parent in graph.nodes.get(id, {}).get('depends_on', {}).get('nodes', []) if parent not in seen %}
        {% do seen.append(parent) %}
        {% if parent == ancestor or descends_from(parent, ancestor, seen) %}{{ return(true) }}{% endif %}
    {% endfor %}
    {{ return(false) }}
{% endmacro %}
