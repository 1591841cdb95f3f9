{#- The staged rows of a layout, each with its operating_date. A monthly row's is the first of its month. -#}
{% macro dated_rows(layout) -%}
    {%- set period = described(layout).meta.get('period') -%}
    {%- set calendar = ref('pjm_msrs', 'int_hours') -%}
    select staged.*, {{ 'hours.operating_date' if period == 'hour' else 'staged.%s as operating_date' % period }}
    from {{ ref('pjm_msrs', 'stg_' ~ layout) }} as staged
    {{ 'left join %s as hours on staged.hour_id = hours.hour_id' % calendar if period == 'hour' }}
{%- endmacro %}


{#- Those rows with the rank of their download on that day. It is null if the download does not count then. -#}
{% macro ranked_rows(layout) -%}
    select dated.*, downloads.download_rank
    from ({{ dated_rows(layout) }}) as dated
    left join ({{ downloads_of(layout) }}) as downloads
        on dated.source_file = downloads.file
        and dated.customer_id = downloads.customer_id
        and dated.operating_date = downloads.operating_date
{%- endmacro %}


{% macro downloads_of(layout) -%}
    select * from {{ ref('pjm_msrs', 'chk_downloads') }}
    where not (is_other or is_rival) and report = '{{ described(layout).meta.get('abbreviation') }}'
{%- endmacro %}


{#-
    The rows of a layout that do not count. Downloads of different ranks do not repeat each other. A row is also
    'superseded' if a better download covers its day, and 'outside_days' if its day is not checked.
-#}
{% macro skipped_downloads(layout) -%}
    {%- set has_key = has_its_key(described(layout)) -%}
    {{ skipped_rows(
        layout,
        rows='(select * from (%s) as ranked where download_rank is not null or not %s)'
            % (ranked_rows(layout), has_key),
        apart='download_rank',
        after_place="' (version ' || coalesce(version, 'not given') || ')'"
    ) }}

    union all
    select
        '{{ layout }}' as input_name,
        source_row,
        source_file,
        source_line,
        case when download_rank is null then 'outside_days' else 'superseded' end as kind,
        null as column_name,
        null as row_key,
        null as hour_id,
        null as after_place,
        null as earlier_row
    from ({{ ranked_rows(layout) }}) as ranked
    where coalesce(download_rank > 1, {{ has_key }})
{%- endmacro %}


{#- The source_row of each row of a layout that was skipped for one reason. -#}
{% macro skipped_as(layout, kind) -%}
    select skipped.source_row from {{ ref('pjm_msrs', 'chk_skipped_rows') }} as skipped
    where skipped.input_name = '{{ layout }}' and skipped.kind = '{{ kind }}'
{%- endmacro %}


{#- A Version as a number, or null if it is a word. -#}
{% macro version_number(version) -%}
    case when {{ full_match(version, '[0-9]+([.][0-9]*)?') }} then try_cast({{ version }} as decimal(24, 11)) end
{%- endmacro %}


{% macro period_end(day, is_monthly) -%}
    case when {{ is_monthly }} then last_day({{ day }}) else {{ day }} end
{%- endmacro %}


{#- A layout's rows that stand, as PJM printed them, with real dates and times and where each came from. -#}
{% macro printed_rows(layout) -%}
    {%- set table = described(layout) -%}
    {%- set period = table.meta.get('period') -%}
    {%- set calendar = ref('pjm_msrs', 'int_hours') -%}
    -- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
    -- depends_on: {{ ref('pjm_msrs', 'chk_download_issues') }}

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
    left join {{ ref('pjm_msrs', 'chk_file_titles') }} as titles on printed.source_file = titles.file
{%- endmacro %}
