{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with links as (

    select * from {{ ref('pjm_msrs', 'chk_links') }}

),

downloads as (

    select
        report,
        customer_id,
        operating_date,
        is_monthly
    from {{ ref('pjm_msrs', 'chk_other_downloads') }}
    where download_rank = 1 and not is_rival
    -- The days that are settled from the tables count too.
    union distinct
    select
        report,
        customer_id,
        operating_date,
        is_monthly
    from {{ ref('pjm_msrs', 'chk_formula_days') }}
    where not is_covered and amount is not null

),

formulas as (

    select
        report,
        line as comparison_line,
        min(file || ', line ' || line) as place,
        min(input_name) as input_name,
        max(feeds) as feeds,
        -- The line that the last column of its chain is numbered after.
        min(cast(substr(split(feeds, ' ')[-1], 1, 4) as integer)) as numbered_line
    from {{ ref('pjm_msrs', 'chk_formulas') }}
    group by report, line

),

days as (

    select
        *,
        {{ month_start('operating_date') }} as month
    from {{ ref('pjm_msrs', 'chk_formula_days') }}

),

gaps as (

    select
        days.* exclude (line_item, billed),
        formulas.* exclude (report, comparison_line),
        coalesce(fed.line_item, numbered_line) as line_item,
        fed.billed
    from days
    inner join formulas using (report, comparison_line)
    left join days as fed
        on days.source_row = fed.source_row and fed.line_item is not null and contains(feeds, fed.column_number)
    where days.gap in ('several', 'shared', 'unpriced')

),

conflicts as (

    select
        links.line as comparison_line,
        own.customer_id,
        min_by(own.conflict, own.slot) as conflict
    from {{ ref('pjm_msrs', 'chk_own_figures') }} as own
    inner join links using (figure_id, grain)
    where own.conflict is not null
    group by all

),

unused_keys as (

    select
        report,
        line as comparison_line,
        max(other_keys[1]) as unused_key
    from links
    group by all

),

quantities as (

    select
        figure_id,
        customer_id,
        match_key,
        first_date,
        last_date,
        min_by(file, source_row) as file,
        min_by(line, source_row) as line
    from {{ ref('pjm_msrs', 'chk_table_rows') }} as own
    semi join links on own.figure_id = links.figure_id and links.is_quantity
    where figure <> 0
    group by all

),

-- A quantity under a key that no report has for its account cannot even be given a row.
unmatched as (

    select distinct
        downloads.customer_id,
        {{ month_start('downloads.operating_date') }} as month,
        numbered_line as line_item,
        links.report,
        links.line as comparison_line,
        own.file,
        own.line
    from quantities as own
    inner join links using (figure_id)
    inner join formulas on links.report = formulas.report and links.line = formulas.comparison_line
    inner join downloads
        on
            links.report = downloads.report and downloads.customer_id = coalesce(own.customer_id, downloads.customer_id)
            and own.first_date <= {{ period_end('downloads.operating_date', 'downloads.is_monthly') }}
            and own.last_date >= downloads.operating_date
    where
        links.is_quantity and links.time_position is null
        and downloads.operating_date between links.first_date and links.last_date
        and not exists (
            select 1 from {{ ref('pjm_msrs', 'chk_link_keys') }} as printed
            where
                {{ same(['figure_id', 'match_key'], 'printed', 'own') }}
                and printed.customer_id = coalesce(own.customer_id, printed.customer_id)
                and printed.month = {{ month_start('downloads.operating_date') }}
        )

),

differing as (

    select distinct
        figure_id,
        customer_id,
        operating_date,
        is_monthly,
        line_item
    from {{ ref('pjm_msrs', 'chk_row_findings') }} as found
    inner join links on contains(found.root_columns, links.column_number) or found.cause = 'missing_from_pjm'
    where links.is_sum and (found.cause = 'input' or (found.cause = 'missing_from_pjm' and found.report = links.report))

),

-- Files that share a period may be parts or copies. Where PJM's figure agrees, it bears out how they were read.
overlaps_of_files as (

    select
        differing.customer_id,
        {{ month_start('differing.operating_date') }} as month,
        differing.line_item,
        min(own.file) as file,
        max(own.file) as other_file
    from {{ ref('pjm_msrs', 'chk_table_rows') }} as own
    inner join differing
        on
            own.figure_id = differing.figure_id
            and differing.customer_id = coalesce(own.customer_id, differing.customer_id)
            and own.first_date <= {{ period_end('differing.operating_date', 'differing.is_monthly') }}
            and own.last_date >= differing.operating_date
    group by differing.customer_id, month, differing.line_item, own.figure_id, match_key, interval_slot, first_date
    having min(own.file) <> max(own.file)

)

select
    'conflict' as kind,
    gaps.customer_id,
    month,
    line_item,
    gap || '_' || replace(column_number, '.', '_') as about,
    {{ billed_sum('billed') }} as amount,
    min_by(file, source_row) as file,
    min(place) || ': ' || case gap
        when 'unpriced'
            then
                min(report) || ' lacks ' || sum(row_count) || if(sum(row_count) = 1, ' row', ' rows') || ' from '
                || {{ date_label('min(operating_date)') }} || ' on, for which ' || min(input_name) || ' has a '
                || 'quantity. Your tables cannot price it. Add the other figures of its line, or ask PJM.'
        when 'several' then min(conflict) || ' Those rows of ' || min(report) || ' were not compared.'
        else
            'Several rows of ' || min(report) || ' would each be given the same quantity, so none was compared. '
            || 'The first is ' || min_by(file || ', line ' || line, source_row) || '. If they are alike, PJM may have '
            || 'billed a row twice.' || coalesce(
                ' Otherwise add "by ' || min(unused_key) || '" if your table has that column, or choose a row with '
                || '"where".', ''
            )
    end as message
from gaps
left join unused_keys using (report, comparison_line)
left join conflicts
    on
        gaps.comparison_line = conflicts.comparison_line
        and gaps.customer_id = coalesce(conflicts.customer_id, gaps.customer_id)
group by gaps.customer_id, month, line_item, gap, column_number

union all by name
select
    'conflict' as kind,
    {{ line }},
    'keys' as about,
    min(file) as file,
    min_by(file || ', line ' || line, (file, line)) || ': This quantity matches no row of ' || min(report)
    || ' in that month, so it cannot be priced. Correct its keys, or ask PJM why it was not billed.' as message
from unmatched
group by {{ line }}

union all by name
select
    'conflict' as kind,
    {{ line }},
    'files' as about,
    min(file) as file,
    min(file || ' and ' || other_file) || ' have rows of the same period, where PJM differs from your sum. Rows with '
    || 'other IDs or texts were added, and equal ones counted once. If one file is out of date, remove it. If they are '
    || 'parts, give each the same column that tells them apart.' as message
from overlaps_of_files
group by {{ line }}
