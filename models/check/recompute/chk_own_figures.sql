{{ config(enabled=checking()) }}

{%- set place = 'figure_id, grain, customer_id, slot, match_key' %}
{%- set identity = 'hash(customer_id, interval_slot, first_date, last_date, other_key)' %}

with figures as ({{ run_table('table_figures') }}),

-- Only the keys that a report has are kept.
grains as (

    select distinct
        figure_id,
        grain,
        coalesce(printed.match_key, '') as match_key
    from {{ ref('pjm_msrs', 'chk_links') }}
    left join {{ ref('pjm_msrs', 'chk_link_keys') }} as printed using (figure_id)

),

table_rows as not materialized (

    select * from {{ ref('pjm_msrs', 'chk_table_rows') }}
    where figure is not null

),

repriced as (

    select
        figure_id,
        {{ identity }} as row_id,
        max(version_nbr) as last_version
    from table_rows
    where version_nbr > 1
    group by all

),

-- A later version of a row replaces it in every file.
wanted as not materialized (

    select
        table_rows.*,
        grains.grain
    from table_rows
    inner join grains using (figure_id, match_key)
    left join repriced on table_rows.figure_id = repriced.figure_id and {{ identity }} = repriced.row_id
    where coalesce(version_nbr >= last_version, true)

),

-- Rows match if one's period holds the other's. A month that a run of days only overlaps is not compared.
slotted as not materialized (

    select
        *,
        case grain
            when 'interval' then interval_slot
            when 'hour' then hour_slot
            when 'date' then first_date
            else {{ month_start('first_date') }}
        end as slot,
        false as is_partial
    from wanted
    where first_date = last_date

    union all
    select
        wanted.*,
        periods.date_slot as slot,
        (wanted.first_date < periods.first_date and wanted.last_date < periods.last_date)
        or (wanted.first_date > periods.first_date and wanted.last_date > periods.last_date) as is_partial
    from wanted
    inner join {{ ref('pjm_msrs', 'chk_periods') }} as periods
        on
            wanted.grain = periods.period_kind
            and wanted.first_date <= periods.last_date and wanted.last_date >= periods.first_date
    where wanted.first_date < wanted.last_date and periods.period_kind in ('date', 'month')

),

looked_up as (

    select
        {{ place }},
        case when not bool_or(is_partial) then min(figure) end as figure,
        min(figure) <> max(figure) as is_several,
        min_by(source_row, figure) as low_row,
        max_by(source_row, figure) as high_row,
        [{{ struct_of({'file': 'min_by(file, source_row)', 'line': 'min_by(line, source_row)'}) }}] as places
    from slotted
    semi join figures on slotted.figure_id = figures.figure_id and not figures.is_sum
    group by all

),

-- Files may overlap. Rows of one account, time and keys count from one of them, and must agree.
in_files as (

    select
        {{ place }},
        {{ identity }} as row_id,
        file,
        if(is_input, min(figure), sum(figure)) as figure,
        bool_or(is_partial) as is_partial,
        min(source_row) as first_row,
        list({{ struct_of({'file': 'file', 'line': 'line'}) }}) as places
    from slotted
    inner join figures using (figure_id)
    where is_sum
    group by {{ place }}, row_id, file, is_input

),

once as (

    select
        {{ place }},
        row_id,
        min(figure) as figure,
        min(figure) <> max(figure) as is_several,
        bool_or(is_partial) as is_partial,
        min_by(first_row, figure) as low_row,
        max_by(first_row, figure) as high_row,
        min_by(places, first_row) as places
    from in_files
    group by all

),

found as (

    select * from looked_up
    union all by name
    select
        {{ place }},
        case when not bool_or(is_partial) then sum(figure) end as figure,
        bool_or(is_several) as is_several,
        min(low_row) filter (is_several) as low_row,
        min_by(high_row, low_row) filter (is_several) as high_row,
        flatten(list(places)) as places
    from once
    group by all

),

rival_rows as (

    select distinct
        figure_id,
        unnest([low_row, high_row]) as source_row
    from found
    where is_several

),

rivals as materialized (

    select * from table_rows
    semi join rival_rows using (figure_id, source_row)

),

conflicts as (

    select
        found.*,
        {#- The first column in which the two rows differ. #}
        other_names[list_position(list_transform(
            list_zip(split(low.other_key, chr(31)), split(high.other_key, chr(31))), lambda pair: pair[1] <> pair[2]
        ), true)] as apart_by,
        printf(
            '%s, line %d and %s, line %d give different values of %s.%s. ',
            low.file, low.line, high.file, high.line, table_name, column_name
        ) || case
            when apart_by is not null
                then 'The column ' || apart_by || ' tells them apart. Add "by ' || apart_by || '", or keep only one.'
            when {{ differ('low.interval_slot', 'high.interval_slot') }} or low.first_date <> high.first_date
                then
                    'Their ' || period_kind || ' tells them apart. Use SUM for a quantity. Otherwise let only one '
                    || 'of them match the period, such as by an end_date.'
            else 'No column tells them apart. Remove the one that is out of date, or add a column that does.'
        end as conflict
    from found
    inner join figures using (figure_id)
    inner join rivals as low on found.figure_id = low.figure_id and found.low_row = low.source_row
    inner join rivals as high on found.figure_id = high.figure_id and found.high_row = high.source_row
    where is_several

)

select
    found.* exclude (is_several, low_row, high_row),
    cast(
        substr(replace(cast(figure as string), '.', ''), 1, strpos(cast(figure as string), '.') - 1 + scale) as hugeint
    ) as whole
from found
inner join figures using (figure_id)
where not is_several
union all by name
select * exclude (is_several, low_row, high_row, apart_by) from conflicts
