{%- set first_year, last_year = settlement_years() -%}

-- <detail> stands for a cell's type, or for the earlier row that has the same key. <parts> says how to give the
-- parts of one quantity.
with errors as (

    select listed.* from (
        values
        ('blank', 'This cell is required and is blank. Fill it in.'),
        ('not_a_number', 'This is not a number. Write one such as 1234.50, in the unit of its column.'),
        ('not_an_id', 'An ID is a whole number, with all of its digits. Write one such as 7001.'),
        ('number_too_long', 'This number is too long for the column, <detail>. Correct it.'),
        ('text_too_long', 'This text is too long for the column, <detail>. Shorten it.'),
        ('control_character', 'This text holds a control character. Remove it.'),
        ('ruined_number', 'A spreadsheet has dropped digits of this account number. Enter it again as text.'),
        ('not_a_flag', 'This is not a flag. Write true or false.'),
        (
            'not_a_date',
            'There is no such date. Write it month first, as MM/DD/YYYY. If the file has its days first, '
            || 'rewrite all of its dates, and not only those that are refused.'
        ),
        ('ends_before_start', 'This is before the start_date of its row. Correct one of them.'),
        ('not_a_time', 'This is not a date and time. Write one such as 2017-11-09 12:30:00.'),
        ('not_a_month', 'A month is given by its first day. Write it as MM/01/YYYY.'),
        ('year_out_of_range', 'The year is outside {{ first_year }} to {{ last_year }}. Correct it.'),
        ('not_an_hour', 'This is not a date and hour ending. Write one such as 11/05/2017 01 for midnight to 1:00.'),
        ('not_a_utc_hour', 'This is not the start of an hour in UTC. Write one such as 2017-11-05T06:00:00.'),
        (
            'hour_out_of_range',
            'There is no such hour ending: EPT runs from 01 to 24, and GMT from 00 to 23. If your hours are '
            || 'hours beginning, call the column hour_beginning or datetime_beginning_ept.'
        ),
        (
            'hour_not_repeated',
            'Only hour 02 of the day that the clocks go back is repeated. Remove the * or correct the date.'
        ),
        (
            'hour_skipped',
            'This hour never happened: the clocks went forward, so 04 follows 02. The second hour of that '
            || 'day is 02. Remove the row only if it is an empty placeholder.'
        ),
        ('hours_disagree', 'The hour columns disagree: they name different hours. Correct one of them.'),
        ('conflicting_rows', 'This row<detail>. If one of them is wrong or out of date, remove it.<parts>'),
        (
            'second_bare_02',
            'Hour 02 is also at <detail>. The clocks went back that day: '
            || 'write the second one as 02*, or add a GMT column.'
        )
    ) as listed (kind, message)

),

-- A warning follows a count, as in "3 cells were".
warnings as (

    select listed.* from (
        values
        ('rounded', 'cell', 'rounded to the places of the column, <detail>.'),
        (
            'repeated_row', 'identical row',
            'counted once, because the same row came before, such as at <detail>.<parts>'
        ),
        (
            'negative', 'cell',
            'below zero, and settled with that sign. PJM gives this quantity as positive, so check your source.'
        )
    ) as listed (kind, noun, message)

)

select
    'error' as severity,
    kind,
    cast(null as string) as noun,
    message
from errors

union all
select
    'warning' as severity,
    kind,
    noun,
    message
from warnings
