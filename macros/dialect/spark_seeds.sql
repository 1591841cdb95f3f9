{#-
    dbt-spark's session method writes a blank seed cell as the text None, and does not escape quotes.
    dbt uses this replacement only when this is the root project.
-#}
{% macro spark__load_csv_rows(model, agate_table) %}
    {%- set statement -%}
        insert into {{ this.render() }} select /*+ coalesce(1) */ * from values
        {%- for row in agate_table.rows %}
            ({% for cell in row %}{{ 'null' if cell is none else spark__text_literal(cell | string) }}
                {{ ', ' if not loop.last }}{% endfor %})
            {{- ',' if not loop.last }}
        {%- endfor %}
    {%- endset -%}
    {%- if agate_table.rows -%}
        {%- do adapter.add_query(statement, abridge_sql_log=true) -%}
    {%- endif -%}
    {{ return('') }}
{% endmacro %}
