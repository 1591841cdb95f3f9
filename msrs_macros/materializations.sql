{#-
    Only a run of `msrs` has this folder on its macro path.

    Such a run builds into a new, private database and publishes it whole, so dbt's temporary names,
    renames and look-ups protect nothing there, and they take longer than a member's month does.
    These create the relation in one call, with its descriptions if it is in the default schema.
-#}

{% materialization table, adapter='duckdb' %}
    {{ return(create_fresh('table')) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {{ return(create_fresh('view')) }}
{% endmaterialization %}


{% macro create_fresh(kind) %}
    {% set relation = this.incorporate(type=kind) %}
    {% set name = relation.render() %}
    {% if config.get('contract').enforced %}
        {% do get_assert_columns_equivalent(sql) %}
    {% endif %}
    {% set statements = ['create %s %s as (\n%s\n)' % (kind, name, sql)] %}
    {% if relation.schema == target.schema %}
        {% do statements.append("comment on %s %s is '%s'" % (kind, name, model.description | replace("'", "''"))) %}
        {% for column in model.columns.values() %}
            {% do statements.append("comment on column %s.%s is '%s'"
                % (name, column.name, column.description | replace("'", "''"))) %}
        {% endfor %}
    {% endif %}
    {% set response, _ = adapter.execute((['begin'] + statements + ['commit']) | join(';\n')) %}
    {% do store_result('main', response=response) %}
    {% do run_hooks(post_hooks, inside_transaction=false) %}
    {{ return({'relations': [relation]}) }}
{% endmacro %}
