{#-
    The rules that hold for every table: its bad cells, its repeated keys, and its columns that were not read.
    In an `unkeyed` table, every row counts. A cell's warning stands once for each file and column, at its first line.
-#}
{% macro row_issues(keyed, unkeyed=[]) -%}
    {%- set tables = keyed + unkeyed -%}
    select
        messages.severity,
        counted.kind,
        counted.input_name,
        counted.source_file as file,
        counted.source_line as line,
        counted.column_name,
        counted.value,
        case
            when messages.severity = 'error' then ''
            when counted.like_it = 1 then '1 ' || messages.noun || ' was '
            else cast(counted.like_it as string) || ' ' || messages.noun || 's were '
        end || replace(replace(messages.message, '<parts>', case counted.input_name
            when '' then ''
            {%- for name in keyed if described(name).columns | selectattr('unsigned') | list %}
            {%- set has_zone = described(name).columns | selectattr('name', '==', 'zone') | list %}
            when '{{ name }}'
                then ' If they are parts of one quantity, {{ 'give each its zone' if has_zone else 'add them up' }}.'
            {%- endfor %}
            else ''
        end), '<detail>', counted.detail) as message
    from (
        select
            *,
            count(*) over (partition by kind, source_file, column_name) as like_it,
            row_number() over (partition by kind, source_file, column_name order by source_line) as place
        from (
            {{ bad_cells(tables) }}
            union all
            {{ repeated_keys(keyed) }}
        ) as faults
    ) as counted
    inner join {{ ref('pjm_msrs', 'int_fault_messages') }} as messages on counted.kind = messages.kind
    where messages.severity = 'error' or counted.place = 1
    {%- for table_name in tables %}{{ unread_columns(table_name) }}{% endfor %}
{%- endmacro %}


{#- One row for each cell of these staged tables that has a fault. -#}
{% macro bad_cells(table_names) -%}
    select
        input_name,
        source_file,
        source_line,
        case
            when listed.fault.kind = 'not_an_hour'
                then {{ why_not_an_hour('listed.fault.column_name', 'listed.fault.value') }}
            else listed.fault.kind
        end as kind,
        listed.fault.column_name,
        case when listed.fault.kind = 'blank' then '' else listed.fault.value end as value,
        listed.fault.data_type as detail
    from (
        {%- for name in table_names %}
        select '{{ name }}' as input_name, source_file, source_line, {{ each_item('faults') }} as fault
        from {{ ref('pjm_msrs', 'stg_' ~ name) }}
        where faults is not null
        {%- if checking() and name in checked_layouts() %}
            -- A download's fault does not matter on a day that is not checked.
            and source_row not in ({{ skipped_as(name, 'outside_days') }})
        {%- endif %}
        {{ 'union all' if not loop.last }}
        {%- endfor %}
    ) as listed
    where listed.fault.kind is not null
{%- endmacro %}


{#- An hour that the calendar lacks has one of several causes. -#}
{% macro why_not_an_hour(column_name, label) -%}
    case
        when {{ year_in(label) }} not between {{ settlement_years() | join(' and ') }} then 'year_out_of_range'
        when {{ column_name }} = 'datetime_beginning_utc' then 'not_a_utc_hour'
        when not {{ full_match(label, '[0-9]{2}/[0-9]{2}/[0-9]{4} [0-9]{2}[*]?') }} then 'not_an_hour'
        when {{ parse_date('substr(%s, 1, 10)' % label) }} is null then 'not_a_date'
        when {{ column_name }} = 'gmt_hour_ending' or substr({{ label }}, 12, 2) not between '01' and '24'
            then 'hour_out_of_range'
        when substr({{ label }}, 14) = '*' then 'hour_not_repeated'
        else 'hour_skipped'
    end
{%- endmacro %}


{% macro repeated_keys(table_names) -%}
    select
        skipped.input_name,
        skipped.source_file,
        skipped.source_line,
        skipped.kind,
        skipped.column_name,
        concat_ws(', ', nullif(skipped.row_key, ''), hours.ept_hour_ending) as value,
        case
            when skipped.kind = 'conflicting_rows'
                then
                    skipped.after_place || ' has the same key as ' || skipped.earlier_row
                    || ', but a different ' || skipped.column_name
            else skipped.earlier_row
        end as detail
    from {{ skipped_rows_of(table_names[0]) }} as skipped
    left join {{ ref('pjm_msrs', 'int_hours') }} as hours on skipped.hour_id = hours.hour_id
    where
        skipped.input_name in ('{{ table_names | join("', '") }}')
        and skipped.kind in ('repeated_row', 'conflicting_rows', 'second_bare_02')
{%- endmacro %}


{#-
    More branches of a union, for a seed or a relation that has a column which is not read while another is
    absent. A near miss of the absent name is an error, as it is in a file.
-#}
{% macro unread_columns(table_name) -%}
    {%- set relation, file = given_relation(table_name) -%}
    {%- set present = columns_present(table_name, relation) -%}
    {%- set table = described(table_name) if present else {'meta': {}, 'columns': []} -%}
    {%- set absent = table.columns | rejectattr('quiet') | map(attribute='name') | reject('in', present) | list -%}
    {%- for unread in present | reject('in', raw_names(table) + ['file']) if absent %}
    union all
    select
        case when meant is null then 'warning' else 'error' end as severity,
        case when meant is null then 'ignored_column' else 'misspelt_column' end as kind,
        '{{ table_name }}' as input_name,
        '{{ file }}' as file,
        1 as line,
        coalesce(meant, unread) as column_name,
        case when meant is not null then unread end as value,
        coalesce(
            'Did you mean ' || meant || '? Rename the column if it is that figure in that unit, or else remove it.',
            'This column is ignored, and these are absent: {{ absent | join(', ') }}.'
        ) as message
    from (
        select
            {{ text_literal(unread) }} as unread,
            case
                {%- for name in absent %}
                when levenshtein({{ text_literal(unread) }}, '{{ name }}') <= 2 then '{{ name }}'
                {%- endfor %}
            end as meant
    ) as likened
    {%- endfor %}
{%- endmacro %}
