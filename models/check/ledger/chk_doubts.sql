{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}
{%- set day = 'customer_id, line_item, operating_date, is_monthly' %}

with printed as (

    select * from {{ ref('pjm_msrs', 'chk_printed_days') }}

),

downloads as (

    select * from {{ ref('pjm_msrs', 'chk_downloads') }}
    where not is_rival

),

other_amounts as (

    select
        *,
        {{ month_start('operating_date') }} as month
    from {{ ref('pjm_msrs', 'chk_other_amounts') }}
    where download_rank = 1

),

bill_lines as (

    select * from {{ ref('pjm_msrs', 'chk_bill_lines') }}

),

rivals as (

    select
        report,
        customer_id,
        operating_date,
        min(file) as file,
        min_by(file || ', line ' || line || ': ' || tied_file, (file, line)) as place
    from {{ ref('pjm_msrs', 'chk_rival_rows') }}
    group by all

),

-- A doubt that is not certain counts only if the bill differs by just its amount.
days as (

    select
        {{ day }},
        amount,
        'not_read' as kind,
        column_number as about,
        {{ is_billed_column('column_number') }} or condition_line is not null as is_certain,
        file,
        file || ': ' || case
            when condition_line is not null
                then
                    'No row meets the condition on line ' || condition_line || ' of the formulas, and no line bills '
                    || 'this much of column ' || column_number || '. Correct the condition.'
            when is_other then 'The formula of the line leaves out column ' || column_number || '. Add it there.'
            else 'msrs does not know column ' || column_number || ' of ' || report || '. Check it by hand, and upgrade.'
        end || ' It is not in our amount.' as message
    from {{ ref('pjm_msrs', 'chk_left_out_amounts') }}

    union all by name
    select
        {{ day }},
        'not_read' as kind,
        column_number as about,
        true as is_certain,
        file,
        file || ', line ' || first_unread_line || ': The billed column ' || column_number || ' is not a number, and '
        || 'is not in our amount. Download the report again.' as message
    from other_amounts
    where first_unread_line is not null

    -- One column on two reports counts once. Rounding alone keeps their sums within a dollar.
    union all by name
    select
        again.{{ day | replace(', ', ', again.') }},
        again.amount,
        'conflict' as kind,
        column_number as about,
        case
            when again.is_monthly = bool_or(counted.is_monthly) or count(*) = day(last_day(month))
                then again.amount - sum(counted.amount)
        end as gap,
        again.file,
        again.file || ': Column ' || column_number || ' is also on ' || min(counted.report) || ', and was counted only '
        || 'there. If both are billed, or the two should agree, check the line by hand.' as message
    from other_amounts as again
    inner join other_amounts as counted using (customer_id, month, column_number, line_item)
    where
        counted.counts and not again.counts and again.amount <> 0
        and (again.operating_date = counted.operating_date or again.is_monthly <> counted.is_monthly)
    group by again.{{ day | replace(', ', ', again.') }}, again.amount, again.file, column_number, month

    union all by name
    select
        {{ day }},
        printed.amount,
        'conflict' as kind,
        'downloads' as about,
        true as is_certain,
        rivals.file,
        rivals.place || ' covers the same day with other figures, and lacks this row. Neither the Version nor the '
        || 'creation time says which download is newer. Remove the older file.' as message
    from rivals
    left join printed using (report, customer_id, operating_date)
    where coalesce(printed.download_rank, 1) = 1

    -- Two downloads of one month may each have a part of it, such as the hours of two earlier months.
    union all by name
    select
        {{ day }},
        amount,
        'conflict' as kind,
        'parts' as about,
        file,
        file || ' was replaced by a later download of its month, but the bill has both. Download them as one.'
            as message
    from {{ ref('pjm_msrs', 'chk_other_amounts') }}
    where download_rank = 2 and is_monthly and amount <> 0

    -- A download with no rows has only a name, which another account may have too.
    union all by name
    select
        {{ day }},
        min_by(printed.amount, printed.download_rank) as amount,
        'conflict' as kind,
        'name' as about,
        true as is_certain,
        downloads.file,
        downloads.file || ' has no rows, and replaced a download that has. If PJM withdrew them, accept this. If it '
        || 'is of another account with the same name, check each in a folder of its own.' as message
    from printed
    inner join downloads using (report, customer_id, operating_date, is_monthly)
    inner join {{ ref('pjm_msrs', 'chk_file_titles') }} as titles using (customer_id, file)
    where downloads.download_rank = 1 and titles.is_guessed and printed.amount <> 0
    group by all
    having min(printed.download_rank) > 1

    union all by name
    select * from {{ ref('pjm_msrs', 'chk_recompute_doubts') }}

    -- Bills that nothing ranks all stand, and must then agree. A plain table may leave lines out.
    union all by name
    select
        bill_lines.customer_id,
        bill_lines.line_item,
        bill_lines.month as operating_date,
        max(abs(bill_lines.amount - coalesce(theirs.amount, 0))) as amount,
        'conflict' as kind,
        'bills' as about,
        true as is_certain,
        min(bill_lines.file) as file,
        min(
            bill_lines.file || ', line ' || bill_lines.line || ': ' || other_bills.file || ' is for the same account '
            || 'and period, and has ' || coalesce(theirs.amount || ' on this line', 'no such line')
            || '. No date says which bill is newer. Keep only one of them.'
        ) as message
    from bill_lines
    inner join {{ ref('pjm_msrs', 'chk_bills') }} as other_bills using (customer_id, first_date)
    left join bill_lines as theirs
        on
            other_bills.file = theirs.file
            and {{ same(['first_date', 'is_adjustment', 'occurrence'] + line.split(', '), 'bill_lines', 'theirs') }}
    where
        other_bills.stands and other_bills.kind <> 'table' and other_bills.file <> bill_lines.file
        and bill_lines.amount <> coalesce(theirs.amount, 0)
        and (bill_lines.kind <> 'table' or theirs.amount is not null)
    group by all

)

select
    customer_id,
    {{ month_start('operating_date') }} as month,
    line_item,
    kind,
    about,
    bool_or(is_certain) is true or coalesce(abs(sum(gap)) > 1, false) as is_certain,
    bool_or(compared.month is not null or about = 'bills') as is_billed,
    {{ billed_sum('amount') }} as amount,
    {{ billed_sum('case when compared.month is not null then amount end') }} as on_billed_days,
    min(file) as file,
    min_by(message, (operating_date, message)) as message
from days
left join {{ ref('pjm_msrs', 'chk_compared_days') }} as compared using ({{ day }})
cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
where last_day(operating_date) >= settings.first_date and operating_date <= settings.last_date
group by all
