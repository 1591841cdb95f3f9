{{ config(enabled=checking(), post_hook=refuse_errors()) }}

with wrong_totals as (

    select * from {{ ref('pjm_msrs', 'chk_bill_total_faults') }}
    qualify row_number() over (partition by source_file order by source_line, date nulls first) = 1

),

dated_bills as (

    select
        file,
        titles.customer_id,
        titles.first_date,
        titles.last_date,
        cast(titles.created_at as date) as created_on,
        list(row(amounts.line_item, amounts.date, amounts.amount)) as days
    from {{ ref('pjm_msrs', 'chk_bill_amounts') }} as amounts
    inner join {{ ref('pjm_msrs', 'chk_file_titles') }} as titles using (file)
    where amounts.date is not null and titles.accounts_matched = 1
    group by all

)

{{ row_issues(['bills'], unkeyed=['bill_lines']) }}
union all by name
select
    'warning' as severity,
    'wrong_total' as kind,
    'bills' as input_name,
    source_file as file,
    source_line as line,
    coalesce({{ date_label('date') }}, 'amount') as column_name,
    cast(printed as string) as value,
    'The lines of this total add up to ' || cast(summed as string) || '. Download the bill again. Nothing in this file '
    || 'was checked.' as message
from wrong_totals

-- Such a bill has only a name. Two of one name, period and day that have no amount in common are not one account's.
union all by name
select
    'warning' as severity,
    'twin_bills' as kind,
    'bills' as input_name,
    bills.file,
    min(twins.file) || ' has the same name, period and day, and no amount in common. If two accounts have this name, '
    || 'check each in a folder of its own. Nothing in this file was checked.' as message
from dated_bills as bills
inner join dated_bills as twins using (customer_id, first_date, last_date, created_on)
where not list_has_any(bills.days, twins.days)
group by bills.file
