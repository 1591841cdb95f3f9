{{ config(enabled=checking()) }}

with tables as ({{ usable('bills') }}),

faults as (

    select
        file,
        kind
    from {{ ref('pjm_msrs', 'chk_bill_issues') }}
    union all
    select
        file,
        kind
    from ({{ run_table('loader_issues') }})

),

-- A bill with no rows is not here, and so displaces nothing. Nor is one whose lines cannot be trusted.
bills_with_rows as (

    select
        amounts.file,
        min(amounts.date) as first_day,
        max(amounts.date) as last_day
    from {{ ref('pjm_msrs', 'chk_bill_amounts') }} as amounts
    anti join faults on amounts.file = faults.file and faults.kind in ('wrong_total', 'no_total', 'twin_bills')
    group by all

),

listed as (

    select
        titles.file,
        titles.layout as kind,
        titles.customer_id,
        least(titles.first_date, bills_with_rows.first_day) as first_date,
        greatest(titles.last_date, bills_with_rows.last_day) as last_date,
        titles.created_at
    from {{ ref('pjm_msrs', 'chk_file_titles') }} as titles
    inner join bills_with_rows on titles.file = bills_with_rows.file
    where titles.customer_id is not null

    -- The plain tables of an account and month count as one statement.
    union all
    select
        min(source_file) as file,
        'table' as kind,
        customer_id,
        {{ month_start('coalesce(adjusted_on, month)') }} as first_date,
        max(last_day(coalesce(adjusted_on, month))) as last_date,
        null as created_at
    from tables
    group by all

),

bills as (

    select
        *,
        case kind when 'month_to_date' then 2 when 'weekly' then 3 else 1 end as precedence,
        {{ day_number('last_date') }} - {{ day_number('first_date') }} as span,
        file not in (
            select faults.file from faults
            where faults.kind = 'no_net_total'
        ) as is_whole
    from listed

),

-- Where two bills share a day, a statement stands over a month-to-date bill, and that over a weekly one. Within a
-- kind the longer period stands, and time ranks only those of one period.
displaced as (

    select distinct
        bills.file,
        bills.customer_id,
        bills.first_date
    from bills
    inner join bills as other_bills
        on
            bills.customer_id = other_bills.customer_id
            and bills.first_date <= other_bills.last_date
            and bills.last_date >= other_bills.first_date
    where
        case
            when bills.precedence <> other_bills.precedence then bills.precedence > other_bills.precedence
            when bills.span <> other_bills.span then bills.span < other_bills.span
            when bills.last_date <> other_bills.last_date then bills.last_date < other_bills.last_date
            when bills.is_whole <> other_bills.is_whole then other_bills.is_whole
            else bills.created_at < other_bills.created_at
        end

),

judged as (

    select
        bills.*,
        displaced.file is null as stands
    from bills
    left join displaced using (file, customer_id, first_date)

)

select
    file,
    kind,
    customer_id,
    {{ month_start('first_date') }} as month,
    first_date,
    last_date,
    created_at,
    -- A zero can mean "not calculated yet" only from ten days before the bill's creation on.
    cast(created_at as date) - 11 as calculated_through,
    precedence,
    is_whole,
    kind in ('month_to_date', 'weekly') as has_days,
    is_whole and not has_days and first_date = month and last_date >= last_day(month) as is_monthly_statement,
    stands,
    stands and file > min(file) over (partition by customer_id, first_date, stands) as is_rival
from judged
