{#-
    Stages one table from its description in models/catalogue: types each cell, resolves the hour,
    and marks repeated keys. No row is dropped and no bad cell raises; int_row_issues reports them.

    cell_faults holds 'column|type|fault|text' for each odd cell. repeat_fault holds
    'fault|column|where the first row is' for a row whose key came before.
-#}
{% macro staged(source_name, table_name) %}
    {%- set table = described(source_name, table_name) -%}
    {%- set is_download = source_name == 'msrs_reports' -%}
    {%- set is_hourly = table.meta.get('period') == 'hour' -%}
    {%- set hour_columns = ['ept_hour_ending', 'gmt_hour_ending', 'datetime_beginning_utc'] if is_hourly else [] -%}
    {%- set names = table.columns | map(attribute='name') | list -%}
    {%- set calendar = ref('pjm_msrs', 'int_hours') -%}
    {%- do refuse_wrong_columns(source_name, table, hour_columns) -%}

    {%- set cells, faults, keys, needed_keys = [], [], [], [] -%}
    {%- for column in table.columns -%}
        {%- set x = column.name ~ '_text' -%}
        {%- set rule = cell_rule(column, x) -%}
        {%- set may_be_blank = column.optional or column.published or column.nullable
            or (is_download and not column.key) -%}
        {%- set is_blank = "coalesce(trim(%s), '') = ''" % x -%}
        {%- do cells.append(dict(rule, name=column.name, is_blank=is_blank, may_be_blank=may_be_blank,
            data_type='string' if column.base_type == 'varchar' else column.data_type)) -%}
        {%- set what = column.name ~ '|' ~ column.data_type -%}
        {%- do faults.append(
            "case when %s_is_plain then null when %s then %s else '%s|' || %s || '|' || %s end"
            % (column.name, is_blank, 'null' if may_be_blank else "'%s|blank|'" % what, what, rule.fault, x)
        ) -%}
        {%- if column.key -%}
            {%- do keys.append('upper(subzone)' if column.kind == 'subzone' else column.name) -%}
            {%- do needed_keys.append(column.name) if not column.optional -%}
        {%- endif -%}
    {%- endfor -%}
    {%- if is_hourly -%}
        {%- do faults.append('hour_fault') -%}
        {%- do needed_keys.append('hour_id') -%}
    {%- endif %}

with raw as {{ streamed() }} (
    {{ raw_rows(source_name, table_name, names + hour_columns) }}
),

texts as {{ streamed() }} (
    select
        source_file,
        source_line,
        source_row
        {%- for name in names %},
        {{ name }} as {{ name }}_text
        {%- endfor %}
        {%- if is_hourly %},
        {{ resolved_hour() }}
    from raw
    {{ hour_lookups(calendar) }}
        {%- else %}
    from raw
        {%- endif %}
),

sorted as {{ streamed() }} (
    select
        *
        {%- for cell in cells %},
        coalesce({{ cell.is_plain }}, false) as {{ cell.name }}_is_plain
        {%- endfor %}
    from texts
),

typed as {{ streamed() }} (
    select
        {%- if is_hourly %}
        case when hour_fault is null then hour_id end as hour_id,
        is_bare_02,
        {%- endif %}
        {%- for cell in cells %}
        cast(case
            when {{ cell.name }}_is_plain then {{ cell.plain }}
            when {{ cell.is_blank }} then {{ cell.blank }}
            else {{ cell.other }}
        end as {{ cell.data_type }}) as {{ cell.name }},
        {%- endfor %}
        source_file,
        source_line,
        source_row,
        case
            when not (
                {{ 'hour_fault is null' if is_hourly else 'true' }}
                {%- for cell in cells %}
                and ({{ cell.name }}_is_plain{% if cell.may_be_blank %} or {{ cell.name }}_text is null{% endif %})
                {%- endfor %}
            ) then {{ array_of(faults) }}
        end as cell_faults
    from sorted
),

{{ repeated_keys(table, keys, needed_keys) }}

select
    {%- for name in (['hour_id'] if is_hourly else []) + names %}
    typed.{{ name }},
    {%- endfor %}
    typed.source_file,
    typed.source_line,
    repeats.repeat_fault is null{% for key in needed_keys %} and typed.{{ key }} is not null{% endfor %} as is_usable,
    typed.cell_faults,
    repeats.repeat_fault
from typed
left join repeats on typed.source_row = repeats.source_row
{% endmacro %}
