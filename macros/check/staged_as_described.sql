{#- The whole staging model of a table of the check: each column that its YAML describes, typed, with the hour. -#}
{% macro staged_as_described() -%}
    {%- set table = described(model.name[4:]) -%}
    {%- set calendar = ref('pjm_msrs', 'int_hours') -%}
    {%- set is_hourly = table.meta.get('period') == 'hour' -%}
    select
        {%- if is_hourly %}
        case when {{ hours_agree() }} then coalesce(gmt.hour_id, utc.hour_id, ept.hour_id) end as hour_id,
        ept.is_first_02 and gmt.hour_id is null and utc.hour_id is null as is_bare_02,
        {%- endif %}
        {%- for column in staged_columns(table) %}
        {{ cell_rule(column).value }} as {{ column.name }},
        {%- endfor %}
        {{ cell_faults(allows_blanks='abbreviation' in table.meta) }} as faults,
        source.source_file,
        source.source_line,
        source.source_row
    from ({{ raw_rows(model.name[4:]) }}) as source
    {%- if is_hourly %}
    left join {{ calendar }} as ept on source.ept_hour_ending = ept.ept_hour_ending
    left join {{ calendar }} as gmt on source.gmt_hour_ending = gmt.gmt_hour_ending
    left join {{ calendar }} as utc on {{ parse_timestamp('source.datetime_beginning_utc') }} = utc.utc_start
    {%- endif %}
{%- endmacro %}
