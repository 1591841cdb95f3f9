{{ config(enabled=checking()) }}

with invoices as (

    select
        invoices.file,
        invoices.customer_id,
        invoices.month,
        invoices.first_date,
        invoices.total_due,
        sum(lines.net_amount) - coalesce(invoices.previous_weekly, 0) as remaining
    from {{ ref('pjm_msrs', 'chk_invoices') }} as invoices
    inner join {{ ref('pjm_msrs', 'chk_invoice_lines') }} as lines using (customer_id, first_date)
    group by
        invoices.file, invoices.customer_id, invoices.month, invoices.first_date, invoices.total_due,
        invoices.previous_weekly

)

select
    'total_differs' as kind,
    customer_id,
    month,
    strftime(first_date, '%d') as about,
    cast(total_due - remaining as decimal(22, 2)) as amount,
    file,
    file || ': Its total due is ' || total_due || ', but its net total less the weekly bills is ' || remaining
    || '. Ask PJM what the difference is for before you pay.' as message
from invoices
where total_due <> remaining

-- A bill with no lines is no invoice, so none of its sums is read.
union all by name
select
    'not_read' as kind,
    titles.customer_id,
    {{ month_start('titles.first_date') }} as month,
    'row_' || substr(md5(concat(titles.first_date, sums.label)), 1, 6) as about,
    cast(sum(sums.amount) as decimal(22, 2)) as amount,
    min(file) as file,
    min(file || ', line ' || sums.line) || ': The row "' || concat(sums.label) || '" has dollars, and is in no '
    || 'figure of the check. Look at it before you pay.' as message
from {{ ref('pjm_msrs', 'chk_bill_sums') }} as sums
inner join {{ ref('pjm_msrs', 'chk_file_titles') }} as titles using (file)
left join invoices using (file)
cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
where
    sums.amount <> 0 and titles.last_date >= settings.first_date and titles.first_date <= settings.last_date
    and (
        (sums.kind = 'other' and invoices.file is not null)
        or file not in (select amounts.file from {{ ref('pjm_msrs', 'chk_bill_amounts') }} as amounts)
    )
group by titles.customer_id, titles.first_date, sums.label
