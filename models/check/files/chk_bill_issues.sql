{{ config(enabled=checking(), post_hook=refuse_errors()) }}

with bill_lines as (

    select * from {{ ref('pjm_msrs', 'chk_bill_lines') }}

),

-- Bills that nothing ranks all stand, and must then agree. A plain table may leave lines out.
disagreements as (

    select
        bill_lines.file,
        bill_lines.line,
        bill_lines.amount,
        other_bills.file as other_file,
        theirs.amount as other_amount
    from bill_lines
    inner join {{ ref('pjm_msrs', 'chk_bills') }} as other_bills
        on bill_lines.customer_id = other_bills.customer_id and bill_lines.first_date = other_bills.first_date
    left join bill_lines as theirs
        on
            other_bills.file = theirs.file
            {%- for name in ['customer_id', 'first_date', 'month', 'line_item', 'is_adjustment', 'occurrence'] %}
                and bill_lines.{{ name }} = theirs.{{ name }}
            {%- endfor %}
    where
        other_bills.stands
        and other_bills.kind <> 'table'
        and other_bills.file <> bill_lines.file
        and bill_lines.amount <> coalesce(theirs.amount, 0)
        and (bill_lines.kind <> 'table' or theirs.amount is not null)

),

bill_days as (

    select
        *,
        {{ each_day('first_date', 'last_date') }} as operating_date
    from {{ ref('pjm_msrs', 'chk_bills') }}

),

-- The newest bill of each period that was displaced although it has a day that no bill that stands has.
partly_displaced as (

    select
        coalesce(max_by(bill_days.file, bill_days.created_at), max(bill_days.file)) as file,
        bill_days.has_days
    from bill_days
    where
        not exists (
            select 1 from bill_days as standing
            where standing.stands and {{ same(['customer_id', 'operating_date'], 'standing', 'bill_days') }}
        )
    group by bill_days.customer_id, bill_days.first_date, bill_days.last_date, bill_days.has_days

),

wrong_totals as (

    select
        *,
        row_number() over (partition by source_file order by source_line, date nulls first) as place
    from {{ ref('pjm_msrs', 'chk_bill_total_faults') }}

)

{{ row_issues(['bills'], unkeyed=['bill_lines']) }}

union all
select
    'error' as severity,
    'conflicting_rows' as kind,
    'bills' as input_name,
    file,
    line,
    'amount' as column_name,
    cast(amount as string) as value,
    other_file || ' is for the same account and period, and has '
    || coalesce(cast(other_amount as string) || ' on this line', 'no such line')
    || '. No date says which bill is newer. Keep only one of them.' as message
from disagreements

union all
select
    'error' as severity,
    'wrong_total' as kind,
    'bills' as input_name,
    source_file as file,
    source_line as line,
    coalesce({{ date_label('date') }}, 'amount') as column_name,
    cast(printed as string) as value,
    'The lines of this total add up to ' || cast(summed as string) || '. Download the bill again.'
        as message
from wrong_totals
where place = 1

union all
select
    'warning' as severity,
    'bill_displaced' as kind,
    'bills' as input_name,
    file,
    cast(null as bigint) as line,
    cast(null as string) as column_name,
    cast(null as string) as value,
    'Another bill was used in place of this one, although it lacks some of the days. '
    || case
        when has_days then 'The days of this bill were checked, but not its adjustments and monthly amounts.'
        else 'The amounts of this bill were not checked.'
    end || ' To check them, leave the other bill out.' as message
from partly_displaced
