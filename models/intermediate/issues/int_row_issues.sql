{%- set first_year, last_year = settlement_years() -%}
{%- set ept_label = '[0-9]{2}/[0-9]{2}/[0-9]{4} [0-9]{2}[*]?' -%}

with faulty_rows as (

    {{ faulty_rows() }}

),

hours as (

    select * from {{ ref('pjm_msrs', 'int_hours') }}

),

listed as (

    select
        input_name,
        source_file,
        source_line,
        {{ each_item('cell_faults') }} as cell_fault
    from faulty_rows

),

cells as (

    select
        input_name,
        source_file,
        source_line,
        split_part(cell_fault, '|', 1) as column_name,
        split_part(cell_fault, '|', 2) as data_type,
        split_part(cell_fault, '|', 3) as fault,
        regexp_extract(cell_fault, '(?s)^[^|]*[|][^|]*[|][^|]*[|](.*)', 1) as value
    from listed
    where cell_fault is not null

),

-- An hour that the calendar lacks has one of several causes.
classified as (

    select
        *,
        case
            when fault <> 'not_an_hour' then fault
            when
                try_cast(regexp_extract(value, '[0-9]{4}', 0) as integer)
                not between {{ first_year }} and {{ last_year }}
                then 'year_out_of_range'
            when column_name = 'datetime_beginning_utc' then 'not_a_utc_hour'
            when not {{ full_match('value', ept_label) }} then 'not_an_hour'
            when {{ parse_date('substr(value, 1, 10)') }} is null then 'not_a_date'
            when column_name = 'gmt_hour_ending' or substr(value, 12, 2) not between '01' and '24'
                then 'hour_out_of_range'
            when substr(value, 14) = '*' then 'hour_not_repeated'
            else 'hour_skipped'
        end as kind
    from cells

),

cell_issues as (

    select
        kind,
        input_name,
        source_file,
        source_line,
        column_name,
        value,
        case kind
            when 'blank' then 'This cell is required and is blank. Fill it in.'
            when 'not_a_number' then 'This is not a number. Write one such as 1234.50.'
            when 'not_an_id' then 'An ID is a whole number, with all of its digits. Write one such as 7001.'
            when 'number_too_long' then 'This number is too long for the column, ' || data_type || '. Correct it.'
            when 'text_too_long' then 'This text is too long for the column, ' || data_type || '. Shorten it.'
            when 'control_character' then 'This text holds a control character. Remove it.'
            when 'ruined_number'
                then 'A spreadsheet has dropped digits of this account number. Enter it again as text.'
            when 'not_a_flag' then 'This is not a flag. Write true or false.'
            when 'not_a_date' then 'There is no such date. Write it month first, as MM/DD/YYYY.'
            when 'not_a_month' then 'A month is given by its first day. Write it as MM/01/YYYY.'
            when 'year_out_of_range' then 'The year is outside {{ first_year }} to {{ last_year }}. Correct it.'
            when 'not_an_hour' then 'This is not a date and hour ending. Write one such as 11/05/2017 01.'
            when 'not_a_utc_hour' then 'This is not the start of an hour. Write one such as 2017-11-05T06:00:00.'
            when 'hour_out_of_range'
                then 'There is no such hour ending: EPT runs from 01 to 24, and GMT from 00 to 23. Correct it.'
            when 'hour_not_repeated'
                then 'Only hour 02 of the day that the clocks go back is repeated. Remove the * or correct the date.'
            when 'hour_skipped'
                then 'This hour never happened: the clocks went forward, so 04 follows 02. Remove or relabel the row.'
            when 'hours_disagree' then 'The hour columns disagree: they name different hours. Correct one of them.'
            when 'rounded' then 'rounded to the places of the column, ' || data_type
        end as message
    from classified

),

repeats as (

    select
        faulty_rows.input_name,
        faulty_rows.source_file,
        faulty_rows.source_line,
        split_part(faulty_rows.repeat_fault, '|', 1) as kind,
        nullif(split_part(faulty_rows.repeat_fault, '|', 2), '') as column_name,
        regexp_extract(faulty_rows.repeat_fault, '(?s)^[^|]*[|][^|]*[|](.*)', 1) as other_row,
        concat_ws(', ', nullif(faulty_rows.row_key, ''), hours.ept_hour_ending) as value,
        faulty_rows.row_version
    from faulty_rows
    left join hours on faulty_rows.hour_id = hours.hour_id
    where faulty_rows.repeat_fault is not null

),

repeat_issues as (

    select
        kind,
        input_name,
        source_file,
        source_line,
        column_name,
        value,
        case kind
            when 'conflicting_rows'
                then
                    'This row' || coalesce(' (version ' || row_version || ')', '') || ' has the same key as '
                    || other_row || ', but a different ' || column_name || '. Keep only one of them.'
            when 'second_bare_02'
                then
                    'Hour 02 is also at ' || other_row || '. The clocks went back that day: '
                    || 'write the second one as 02*, or add a GMT column.'
            else 'counted once, as the same row came before, such as at ' || other_row
        end as message
    from repeats

),

issues as (

    select * from cell_issues
    union all
    select * from repeat_issues

),

-- A warning stands once for each file and column, at its first line.
counted as (

    select
        *,
        kind in ('rounded', 'repeated_row') as is_warning,
        count(*) over (partition by kind, source_file, column_name) as like_it,
        row_number() over (partition by kind, source_file, column_name order by source_line) as place
    from issues

)

select
    case when is_warning then 'warning' else 'error' end as severity,
    kind,
    input_name,
    source_file as file,
    source_line as line,
    column_name,
    value,
    case
        when not is_warning then message
        else
            cast(like_it as string) || case when kind = 'rounded' then ' cell' else ' identical row' end
            || case when like_it = 1 then ' was ' else 's were ' end || message || '.'
    end as message
from counted
where not is_warning or place = 1
