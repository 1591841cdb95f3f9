{#- The staged rows of a layout, each with its operating_date. A monthly row's is the first of its month. -#}
{% macro dated_rows(layout) -%}
    {%- set period = described(layout).meta.get('period') -%}
    {%- set calendar = ref('pjm_msrs', 'int_hours') -%}
    select staged.*, {{ 'hours.operating_date' if period == 'hour' else 'staged.%s as operating_date' % period }}
    from {{ ref('pjm_msrs', 'stg_' ~ layout) }} as staged
    {{ 'left join %s as hours on staged.hour_id = hours.hour_id' % calendar if period == 'hour' }}
{%- endmacro %}


{#- Those rows with the rank of their download on that day. It is null outside the days that are checked. -#}
{% macro ranked_rows(layout) -%}
    select dated.*, downloads.download_rank
    from ({{ dated_rows(layout) }}) as dated
    left join {{ downloads_of(layout) }} as downloads
        on dated.source_file = downloads.file
        and dated.customer_id = downloads.customer_id
        and dated.operating_date = downloads.operating_date
{%- endmacro %}


{% macro downloads_of(layout) %}
    {{ return(ref('pjm_msrs', 'int_%s_downloads' % subject_of(layout))) }}
{% endmacro %}


{#- The rows of a layout that a better download replaced or withdrew. -#}
{% macro superseded(layout) -%}
    select staged.*
    from {{ ref('pjm_msrs', 'stg_' ~ layout) }} as staged
    where
        staged.source_row in ({{ skipped_as(layout, 'superseded') }})
        and staged.source_row not in ({{ skipped_as(layout, 'repeated_row') }})
{%- endmacro %}


{#- A layout's rows that stand, as PJM printed them, with real dates and times and where each came from. -#}
{% macro printed_rows(layout) -%}
    {%- set table = described(layout) -%}
    {%- set period = table.meta.get('period') -%}
    {%- set calendar = ref('pjm_msrs', 'int_hours') -%}
    -- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
    -- depends_on: {{ ref('pjm_msrs', 'int_%s_input_issues' % subject_of(layout)) }}

    select
        {%- for column in table.columns %}
        {{ 'hours' if column.kind == 'hour' else 'printed' }}.{{ column.name }},
        {%- endfor %}
        {%- if period == 'hour' %}
        hours.hour_id,
        hours.utc_start,
        hours.utc_end,
        hours.operating_date,
        hours.hour_ending,
        hours.month,
        {%- elif period == 'date' %}
        printed.date as operating_date,
        {{ month_start('printed.date') }} as month,
        {%- endif %}
        printed.source_file as file,
        printed.source_line as line,
        titles.created_at
    from ({{ usable(layout) }}) as printed
    {{ 'inner join %s as hours on printed.hour_id = hours.hour_id' % calendar if period == 'hour' }}
    left join {{ ref('pjm_msrs', 'int_download_titles') }} as titles on printed.source_file = titles.file
{%- endmacro %}
