{#- An error for each row that one download has and another lacks, where the two share the top rank. -#}
{% macro unranked_rows(layout) -%}
    {%- set table = described(layout) -%}
    {%- set ours, theirs = row_key(table, 'dated'), row_key(table, 'other') -%}
    select
        'error' as severity,
        'unranked_downloads' as kind,
        '{{ layout }}' as input_name,
        dated.source_file as file,
        dated.source_line as line,
        cast(null as string) as column_name,
        cast(null as string) as value,
        ties.tied_file || ' covers the same day and lacks this row. No Version or creation time says which is newer. '
        || 'Remove the older file.' as message
    from ({{ dated_rows(layout) }}) as dated
    inner join (
        -- Distinct as they are. The word makes DuckDB find these few pairs before it joins any row.
        select distinct own.file, own.customer_id, own.operating_date, tied.file as tied_file
        from {{ downloads_of(layout) }} as own
        inner join {{ downloads_of(layout) }} as tied
            on own.customer_id = tied.customer_id and own.operating_date = tied.operating_date and own.file <> tied.file
        where own.download_rank = 1 and tied.download_rank = 1
    ) as ties
        on dated.source_file = ties.file
        and dated.customer_id = ties.customer_id
        and dated.operating_date = ties.operating_date
    where not exists (
        select 1 from {{ ref('pjm_msrs', 'stg_' ~ layout) }} as other
        where other.source_file = ties.tied_file
            and other.customer_id = dated.customer_id
            and {{ theirs.period_id }} = {{ ours.period_id }}
            and {{ theirs.item_id }} = {{ ours.item_id }}
    )
{%- endmacro %}


{#- A warning for each run of days that no download covers, between an account's first and last of a report. -#}
{% macro days_not_covered(downloads) -%}
    select
        'warning' as severity,
        'days_not_covered' as kind,
        'downloads' as input_name,
        cast(null as string) as file,
        cast(null as bigint) as line,
        cast(null as string) as column_name,
        cast(null as string) as value,
        'No ' || report || ' download covers account ' || cast(customer_id as string) || case
            when first_date = last_date then ' on ' || {{ date_label('first_date') }}
            else ' from ' || {{ date_label('first_date') }} || ' to ' || {{ date_label('last_date') }}
        end || '.' as message
    from (
        select
            report,
            customer_id,
            {{ period_end('operating_date', 'is_monthly') }} + 1 as first_date,
            lead(operating_date) over (partition by report, customer_id order by operating_date) - 1 as last_date
        from {{ downloads }}
        where download_rank = 1 and not is_rival
    ) as gaps
    where first_date <= last_date
{%- endmacro %}


{#-
    A warning for each download that a spreadsheet seems to have cut: no figure has over 10 significant digits, and
    one stops at the tenth although its column has more places. The check then goes by those digits.
    A report that prints no trailing zeros may stop anywhere, so it shows no such sign.
-#}
{% macro cut_digits(layout) -%}
    {%- set is_longer, is_cut = [], [] -%}
    {%- set columns = [] if described(layout).meta.get('trim_zeros') else described(layout).columns -%}
    {%- for column in columns if column.unit and places_of(column) > 2 -%}
        {%- set x = 'abs(cast(%s as double))' % column.name -%}
        {%- set ten_digits = '%s * power(10, 9 - floor(log10(nullif(%s, 0))))' % (x, x) -%}
        {%- do is_longer.append('abs(%s - round(%s)) > 1e-4' % (ten_digits, ten_digits)) -%}
        {%- do is_cut.append('(%s >= 1e%d and round(%s) %% 10 <> 0)' % (x, 10 - places_of(column), ten_digits)) -%}
    {%- endfor -%}
    select
        'warning' as severity,
        'cut_digits' as kind,
        '{{ layout }}' as input_name,
        source_file as file,
        cast(null as bigint) as line,
        cast(null as string) as column_name,
        cast(null as string) as value,
        'A spreadsheet seems to have cut the figures of this file to 10 significant digits, so only those digits '
        || 'are checked. Keep downloads as PJM sent them.' as message
    from ({{ usable(layout) }}) as printed
    group by source_file
    having
        bool_or({{ is_cut | join('\n or ') or 'false' }})
        and not coalesce(bool_or({{ is_longer | join('\n or ') or 'false' }}), false)
{%- endmacro %}


{#- A warning for each download with rows outside the dates of its own title. `dated` has their operating_date. -#}
{% macro rows_outside_title(dated, is_monthly) -%}
    select
        'warning' as severity,
        'rows_outside_title' as kind,
        'downloads' as input_name,
        dated.source_file as file,
        min(dated.source_line) as line,
        cast(null as string) as column_name,
        {{ date_label('min_by(dated.operating_date, dated.source_line)') }} as value,
        'Rows outside the dates of this title, ' || {{ date_label('titles.first_date') }} || ' to '
        || {{ date_label('titles.last_date') }} || ': ' || cast(count(*) as string) || '. They were read as they '
        || 'stand, but a spreadsheet may have swapped days and months. Download it again.' as message
    from ({{ dated }}) as dated
    inner join {{ ref('pjm_msrs', 'int_download_titles') }} as titles on dated.source_file = titles.file
    where
        {{ period_end('dated.operating_date', is_monthly | string | lower) }} < titles.first_date
        or dated.operating_date > titles.last_date
    group by dated.source_file, titles.first_date, titles.last_date
{%- endmacro %}
