{#- Each staged row of an input with its first and last day. They are null if it has none that can be read. -#}
{% macro days_of_rows(input_name) -%}
    {%- set table = described(input_name) -%}
    {%- set names = table.columns | map(attribute='name') | list -%}
    {%- set calendar = ref('pjm_msrs', 'int_hours') -%}
    {%- if table.meta.get('period') == 'hour' -%}
        {%- set first, last = 'hours.operating_date', 'hours.operating_date' -%}
    {%- elif 'date' in names -%}
        {%- set first, last = 'staged.date', 'staged.date' -%}
    {%- elif 'month' in names -%}
        {%- set first, last = 'staged.month', 'last_day(staged.month)' -%}
    {%- elif 'start_date' in names -%}
        {%- set first, last = "coalesce(start_date, date '0001-01-01')", "coalesce(end_date, date '9999-12-31')" -%}
    {%- else -%}
        {%- set first, last = 'cast(null as date)', 'cast(null as date)' -%}
    {%- endif -%}
    select
        '{{ input_name }}' as input_name,
        staged.source_file,
        staged.source_line,
        staged.source_row,
        {{ 'staged.hour_id' if table.meta.get('period') == 'hour' else 'cast(null as integer) as hour_id' }},
        {{ first }} as first_date,
        {{ last }} as last_date
    from {{ ref('pjm_msrs', 'stg_' ~ input_name) }} as staged
    {{ 'left join %s as hours on staged.hour_id = hours.hour_id' % calendar if table.meta.get('period') == 'hour' }}
{%- endmacro %}
