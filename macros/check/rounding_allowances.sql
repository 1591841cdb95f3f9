{#-
    How far rounding alone can put each figure of a download from its recomputed value, since PJM may compute with
    more places than it prints. These are bounds and no amounts, so they are doubles.

    A determinant may be off by half of its column's last place. A formula may be off by what it moves when each
    operand in turn is off by that operand's own allowance. The formula is the caption in the report's YAML.

    It follows the CTEs `cells`, which has the rows to look at, and `cut_files`.
-#}
{% macro rounding_allowances(layout) -%}
    {%- set table = described(layout) -%}
    {%- set figures = table.columns | selectattr('unit') | list -%}
    {%- set key, recomputed_key = row_key(table, 'pjm'), row_key(table, 'recomputed') -%}
    {%- set branches = figures | selectattr('formulas') | sum(attribute='formulas', start=[]) | selectattr('when')
        | map(attribute='when') | map('list') | sum(start=[]) | unique
        | reject('in', figures | map(attribute='name') | list) -%}
    {%- set rows = namespace(sql='') -%}
    {%- set rows.sql -%}
        select
            pjm.customer_id,
            {{ key.period_id }} as period_id,
            {{ key.item_id }} as item_id,
            {%- for name in branches %}
            recomputed.{{ name }},
            {%- endfor %}
            {%- for column in figures %}
            cast(recomputed.{{ column.name }} as double) as {{ column.name }},
            {{ rounding_of(table, column) }} as {{ column.name }}_{{ 'rounding' if column.formulas else 'slack' }}
            {{- ',' if not loop.last }}
            {%- endfor %}
        from ({{ usable(layout) }}) as pjm
        inner join ({{ computed_rows(layout, "scenario = 'download'") }}) as recomputed
            on pjm.customer_id = recomputed.customer_id
            and {{ key.period_id }} = {{ recomputed_key.period_id }}
            and {{ key.item_id }} = {{ recomputed_key.item_id }}
        left join cut_files on pjm.source_file = cut_files.file
        where exists (
            select 1 from cells
            where cells.layout = '{{ layout }}'
                and cells.customer_id = pjm.customer_id
                and cells.period_id = {{ key.period_id }}
        )
    {%- endset -%}
    {%- for column in in_formula_order(table) -%}
        {%- set rows.sql = 'select *, %s as %s_slack from (%s) as operands'
            % (formula_slack(table, column), column.name, rows.sql) -%}
    {%- endfor -%}
    select
        cells.layout,
        cells.customer_id,
        cells.period_id,
        cells.item_id,
        cells.column_name,
        case cells.column_name
            {%- for column in figures %}
            when '{{ column.name }}'
                then slacks.{{ column.name }}_slack{{ ' + ' ~ half_unit(column) if not column.formulas }}
            {%- endfor %}
        end as allowance
    from cells
    inner join ({{ rows.sql }}) as slacks
        on cells.customer_id = slacks.customer_id
        and cells.period_id = slacks.period_id
        and cells.item_id = slacks.item_id
    where cells.layout = '{{ layout }}'
{%- endmacro %}


{% macro half_unit(column) -%}
    5e-{{ places_of(column) + 1 }}
{%- endmacro %}


{#-
    What printing may have taken off a cell of `pjm`. Zero is exact, unless staging rounded the row. A month's sum
    also has the rounding of each of its days.
-#}
{% macro rounding_of(table, column) -%}
    {%- set x = 'abs(cast(pjm.%s as double))' % column.name -%}
    case
        when {{ x }} > 0 and cut_files.file is not null
            then greatest({{ half_unit(column) }}, {{ half_tenth_digit(x) }})
        when {{ x }} > 0 or pjm.faults is not null then {{ half_unit(column) }}
        else 0e0
    end
    {%- for name in column.get('month_of', []) %}
    {%- set daily = described(layout_of(table.meta.sums_days_of)).columns | selectattr('name', '==', name) | first %}
    + case
        when {{ x }} > 0 and exists (select 1 from cut_files as any_file)
            then 31 * greatest({{ half_unit(daily) }}, {{ half_tenth_digit(x ~ ' / 10') }})
        when {{ x }} > 0 then 31 * {{ half_unit(daily) }}
        else 0
    end
    {%- endfor %}
{%- endmacro %}


{#- The present layout of the report with this abbreviation. -#}
{% macro layout_of(abbreviation) %}
    {% for layout in report_layouts() if described(layout).meta.get('abbreviation') == abbreviation %}
        {{ return(layout) }}
    {% endfor %}
{% endmacro %}


{% macro half_tenth_digit(x) -%}
    5 * power(10, floor(log10({{ x }})) - 10)
{%- endmacro %}


{#- PJM's result and ours were each rounded, beside what the operands move. -#}
{% macro formula_slack(table, column) -%}
    {{ column.name }}_rounding + {{ half_unit(column) }} + coalesce(case
        {%- for each in column.formulas %}
        when true {%- for name, value in each.get('when', {}).items() %}
            and {{ name }} = {{ text_literal(value) if value is string else value }}
        {%- endfor %}
            then 0
            {%- set exact = caption_as_sql(table, each.formula) %}
            {%- for name in operands_of(table, {'formulas': [{'formula': each.formula}]}) %}
            + greatest(
                {%- for sign in '+-' %}
                {%- set nudged = '(%s %s %s_slack)' % (name, sign, name) %}
                abs({{ modules.re.sub('\\b%s\\b' % name, nudged, exact) }} - {{ exact }})
                {{- ',' if loop.first }}
                {%- endfor %}
            )
            {%- endfor %}
        {%- endfor %}
    end, 0)
{%- endmacro %}


{#- A caption on the columns' names. Its one division comes last, and gives null over zero. -#}
{% macro caption_as_sql(table, caption) -%}
    {%- set sql = namespace(text=caption | replace('×', '*') | replace('max(', 'greatest(')) -%}
    {%- for column in table.columns if column.number -%}
        {%- set sql.text = sql.text | replace(column.number, column.name) -%}
    {%- endfor -%}
    ({{ modules.re.sub('/ (.*)', '/ nullif(\\1, 0)', sql.text) }})
{%- endmacro %}


{#- The columns that have a formula, each after its operands. -#}
{% macro in_formula_order(table) %}
    {% set computed = table.columns | selectattr('formulas') | list %}
    {% set ordered = [] %}
    {% for _ in computed %}
        {% for column in computed if column not in ordered %}
            {% set waiting = computed | reject('in', ordered) | map(attribute='name') | list %}
            {% do ordered.append(column) if not operands_of(table, column) | select('in', waiting) | list %}
        {% endfor %}
    {% endfor %}
    {{ return(ordered) }}
{% endmacro %}


{#- Whether a difference is more than a cell's tolerance and its allowance. One with a blank side always is. Rounding
    stays short of its bound, and the factor keeps a double's own error from deciding. A tolerance of 0 allows for
    nothing. -#}
{% macro is_beyond(difference, tolerance='cell_tolerance') -%}
    coalesce(
        {{ difference }} > cell_tolerance
        and ({{ tolerance }} = 0 or {{ difference }} > coalesce(allowance, 0) * 0.999999),
        true
    )
{%- endmacro %}
