{#-
    The rows of one staged table that do not count. The `kind` says why:
      broken_key        a cell of the key has a fault of its own
      repeated_row      an identical row came before. Version is no difference
      conflicting_rows  a row with the same key came before, and differs in column_name
      second_bare_02    the file has two rows for a bare 02 on the day that the clocks go back

    It reads the stored table, so each row keeps one number however its source was ordered. A caller may give some
    of the table's `rows`, with a column that keeps them `apart`, and the words that a message puts `after_place`.
-#}
{% macro skipped_rows(table_name, rows=none, apart=none, after_place="''") -%}
    {%- set table = described(table_name) -%}
    {%- set staged = rows or ref('pjm_msrs', 'stg_' ~ table_name) -%}
    {%- set is_hourly = table.meta.get('period') == 'hour' -%}
    {%- set keys, shown = [apart] if apart else [], [] -%}
    {%- for column in table.columns if column.key -%}
        {%- set spelled = {'subzone': 'upper(%s)', 'zone': "coalesce(upper(%s), '')"}.get(column.kind, '%s') -%}
        {%- do keys.append(spelled % column.name) -%}
        {%- do shown.append("'%s ' || %s" % (
            column.name, date_label(column.name) if column.data_type == 'date' else 'cast(%s as string)' % column.name
        )) if not column.internal -%}
    {%- endfor -%}
    {%- set has_key = has_its_key(table) -%}
    {%- set partition = (keys + ['hour_id'] if is_hourly else keys) | join(', ') -%}
    {%- set by_key = 'over (partition by %s order by source_file, source_row)' % partition -%}
    {%- set by_file = 'over (partition by %s, source_file, is_bare_02 order by source_row)' % partition -%}
    {%- set place = "source_file || ', line ' || cast(source_line as string) || " ~ after_place -%}

    select
        '{{ table_name }}' as input_name,
        source_row,
        source_file,
        source_line,
        case
            when not has_key then 'broken_key'
            when first_bare_02 is not null then 'second_bare_02'
            when differing_column is not null then 'conflicting_rows'
            else 'repeated_row'
        end as kind,
        case when first_bare_02 is not null then 'ept_hour_ending' else differing_column end as column_name,
        row_key,
        hour_id,
        after_place,
        coalesce(first_bare_02, first_row) as earlier_row
    from (
        select
            source_row,
            source_file,
            source_line,
            {{ has_key }} as has_key,
            concat_ws(', ', {{ (['cast(null as string)'] + shown) | join(', ') }}) as row_key,
            {{ 'hour_id' if is_hourly else 'cast(null as integer) as hour_id' }},
            {{ after_place }} as after_place,
            row_number() {{ by_key }} as place,
            first_value({{ place }}) {{ by_key }} as first_row,
            case
                when false then cast(null as string)
                {%- for column in staged_columns(table)
                    if not (column.key or column.quiet or column.name == 'version') %}
                when {{ differ(column.name, 'first_value(%s) %s' % (column.name, by_key)) }} then '{{ column.name }}'
                {%- endfor %}
            end as differing_column,
            {%- if is_hourly %}
            case
                when is_bare_02 and row_number() {{ by_file }} > 1 then first_value({{ place }}) {{ by_file }}
            end as first_bare_02
        from (
            {{ rows_near_a_repeat(staged, keys) }}
            union all
            select * from {{ staged }} as staged where not ({{ has_key }})
        ) as suspects
            {%- else %}
            cast(null as string) as first_bare_02
        from {{ staged }} as staged
            {%- endif %}
    ) as compared
    where place > 1 or not has_key
    {%- if table.columns | selectattr('kind', 'eq', 'zone') | list %}

    union all
    {{ repeats_of_an_only_zone(table_name) }}
    {%- endif %}
{%- endmacro %}


{% macro has_its_key(table) -%}
    {%- set needed = table.columns | selectattr('key') | rejectattr('optional') | map(attribute='name') | list -%}
    {{ all_given(needed + ['hour_id'] if table.meta.get('period') == 'hour' else needed) }}
{%- endmacro %}


{#- The rows with no zone that repeat their hour's only zone, as where an older file overlaps a newer one. -#}
{% macro repeats_of_an_only_zone(table_name) -%}
    {%- set staged = ref('pjm_msrs', 'stg_' ~ table_name) -%}
    select
        '{{ table_name }}' as input_name,
        wholes.source_row,
        wholes.source_file,
        wholes.source_line,
        'repeated_row' as kind,
        null as column_name,
        'customer_id ' || cast(wholes.customer_id as string) as row_key,
        wholes.hour_id,
        '' as after_place,
        zoned.source_file || ', line ' || cast(zoned.source_line as string) as earlier_row
    from {{ staged }} as wholes
    inner join (
        select
            *,
            row_number() over (partition by customer_id, hour_id order by source_row) as place,
            max(upper(zone)) over (partition by customer_id, hour_id)
                = min(upper(zone)) over (partition by customer_id, hour_id) as is_only_zone
        from {{ staged }} as staged
        where zone is not null
    ) as zoned on wholes.customer_id = zoned.customer_id and wholes.hour_id = zoned.hour_id
    where wholes.zone is null and zoned.is_only_zone and zoned.place = 1
        {%- for column in staged_columns(described(table_name)) if not column.key %}
        and wholes.{{ column.name }} = zoned.{{ column.name }}
        {%- endfor %}
{%- endmacro %}


{#- The rows whose key has some hour twice within their block of hours, so that few rows need be sorted. -#}
{% macro rows_near_a_repeat(staged, keys) -%}
    select staged.*
    from {{ staged }} as staged
    inner join (
        select {% for key in keys %}{{ key }} as key_{{ loop.index }}, {% endfor %}{{ hour_block() }} as hour_block
        from {{ staged }} as staged
        group by {% for key in keys %}{{ key }}, {% endfor %}{{ hour_block() }}
        having {{ has_repeated_hour() }}
    ) as crowded
        on {{ hour_block() }} = hour_block{% for key in keys %} and {{ key }} = key_{{ loop.index }}{% endfor %}
{%- endmacro %}
