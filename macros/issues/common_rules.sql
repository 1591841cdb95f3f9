{#-
    Rules that several subjects apply to their own inputs. Each is a select of issues: severity, kind,
    input_name, file, line, column_name, value and message.
-#}

{#-
    An error for each row of `needing`, which has input_name, source_file, source_line, column_name, value and
    `needed`: what it lacks, in words. A file that could not be read is one fault, not one for each such row.
-#}
{% macro missing_rows(kind, lacking_input, needing) -%}
    select
        'error' as severity,
        '{{ kind }}' as kind,
        input_name,
        source_file as file,
        source_line as line,
        column_name,
        value,
        '{{ lacking_input }} has no row for ' || needed || '. Add it, or correct this row.' as message
    from {{ needing }}
    where not exists (
        select 1 from ({{ run_table('loader_issues') }}) as loader_issues
        where loader_issues.severity = 'error' and loader_issues.input_name = '{{ lacking_input }}'
    )
{%- endmacro %}


{#- The same, where what is lacking is a price or a market's row. -#}
{% macro missing_pjm_figures(kind, lacking_input, needing) -%}
    {{ missing_rows(kind, lacking_input, needing) }}
    {%- if checking() and is_checked_input(lacking_input) %}
        -- A check takes it from the downloads, or counts the row as not checked.
        and not {{ has_downloads() }}
    {%- endif %}
{%- endmacro %}


{#- An error for each row of these inputs whose `id` is not in `parent`, the list of such a `noun`. -#}
{% macro unknown_ids(table_names, id, parent, noun, kind=none) -%}
    {%- set needing -%}
        (
            select
                children.*,
                '{{ id }}' as column_name,
                cast(children.{{ id }} as string) as value,
                'this {{ noun }}' as needed
            from ({{ usable_rows_of(table_names, id) }}) as children
            where children.{{ id }} is not null and not exists (
                select 1 from {{ ref('pjm_msrs', 'stg_' ~ parent) }} as parents
                where parents.{{ id }} = children.{{ id }}
            )
        ) as needing
    {%- endset -%}
    {{ missing_rows(kind or 'missing_' ~ noun, parent, needing) }}
{%- endmacro %}


{% macro unknown_accounts(table_names) -%}
    {{ unknown_ids(table_names, 'customer_id', 'customers', 'account', 'missing_customer') }}
{%- endmacro %}


{#- An error for a row that is a whole account's hour, beside rows of its zones. -#}
{% macro wholes_beside_zones(table_name) -%}
    select
        'error' as severity,
        'whole_beside_zones' as kind,
        '{{ table_name }}' as input_name,
        wholes.source_file as file,
        wholes.source_line as line,
        'zone' as column_name,
        coalesce(wholes.zone, '') as value,
        'This account and hour also has rows of zones, which would be added to it. If this row is their total, '
        || 'remove it. If it is one more part, give it a zone.' as message
    from ({{ usable(table_name) }}) as wholes
    inner join (
        select customer_id, hour_id, min(upper(zone)) as first_zone, max(upper(zone)) as last_zone
        from {{ ref('pjm_msrs', 'stg_' ~ table_name) }}
        where zone is not null
        group by customer_id, hour_id
    ) as zoned on wholes.customer_id = zoned.customer_id and wholes.hour_id = zoned.hour_id
    where wholes.zone is null or (
        (upper(wholes.zone) like '%TOTAL%' or upper(wholes.zone) in ('ALL', 'ALL ZONES', 'SUM'))
        and zoned.first_zone <> zoned.last_zone
    )
{%- endmacro %}


{% macro unknown_subzones(table_names) -%}
    select
        'warning' as severity,
        'unknown_subzone' as kind,
        input_name,
        source_file as file,
        min(source_line) as line,
        'subzone' as column_name,
        subzone as value,
        'This is not one of the five subzones that PJM lists.' as message
    from ({{ usable_rows_of(table_names, 'subzone') }}) as subzones
    where subzone not in ('{{ known_subzones() | join("', '") }}')
    group by input_name, source_file, subzone
{%- endmacro %}


{#- A warning for each file of these hourly inputs with rows from before a product began, or after it ended. -#}
{% macro outside_product_period(table_names, began=none, ended=none) -%}
    {%- set year, month, day = (began or ended).split('-') -%}
    select
        'warning' as severity,
        'outside_product_period' as kind,
        hourly.input_name,
        hourly.source_file as file,
        min(hourly.source_line) as line,
        'ept_hour_ending' as column_name,
        cast(null as string) as value,
        'This product {{ 'began' if began else 'ended' }} on {{ month }}/{{ day }}/{{ year }}, but the file has '
        || '{{ 'earlier' if began else 'later' }} rows, ' || cast(count(*) as string)
        || ' in all. They were settled all the same.' as message
    from ({{ usable_rows_of(table_names, 'hour_id') }}) as hourly
    inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on hourly.hour_id = hours.hour_id
    where hours.operating_date {{ '<' if began else '>=' }} date '{{ began or ended }}'
    group by hourly.input_name, hourly.source_file
{%- endmacro %}


{#- An error for each row of a daily table that is outside the dates of the layout whose columns it has. -#}
{% macro outside_layout(table_name, layout, message) -%}
    select
        'error' as severity,
        'wrong_layout' as kind,
        '{{ table_name }}' as input_name,
        source_file as file,
        source_line as line,
        'date' as column_name,
        {{ date_label('date') }} as value,
        {{ text_literal(message) }} as message
    from ({{ usable(table_name) }}) as days
    where not {{ in_layout(layout, 'date') }}
{%- endmacro %}


{#-
    An error for each of these totals that a row of `market` leaves blank, unless it may be summed. A cell that is
    there but unreadable has its own error.
-#}
{% macro missing_published_totals(table_name, market, totals, settings) -%}
    select
        'error' as severity,
        'missing_published_total' as kind,
        '{{ table_name }}' as input_name,
        absent.source_file as file,
        absent.source_line as line,
        absent.column_name,
        '' as value,
        'The published total ' || absent.column_name || ' is missing, and a sum of your own accounts would '
        || 'charge them the whole pool. Fill it in from the PJM report, or if the data holds every account in PJM, '
        || 'say so with --whole-market or the dbt var whole_market.' as message
    from (
        {%- for total in totals %}
        select source_file, source_line, '{{ total }}' as column_name from {{ market }} where {{ total }} is null
        {{ 'union all' if not loop.last }}
        {%- endfor %}
    ) as absent
    cross join {{ settings }} as settings
    where not settings.whole_market and not exists (
        select 1 from ({{ bad_cells([table_name]) }}) as cells
        where
            cells.source_file = absent.source_file
            and cells.source_line = absent.source_line
            and cells.column_name = absent.column_name
    )
    {%- if checking() and is_checked_input(table_name) %}
        -- A check takes the total from the downloads.
        and not {{ has_downloads() }}
    {%- endif %}
{%- endmacro %}
