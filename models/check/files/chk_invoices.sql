{{ config(enabled=checking()) }}

-- Bills of one period that nothing ranks all stand, and agree. The invoice is one of them, and PJM's own if it can be.
with standing as (

    select
        bills.customer_id,
        bills.kind,
        bills.month,
        bills.first_date,
        bills.last_date,
        bills.has_days,
        bills.calculated_through,
        bills.file,
        titles.invoice_number,
        cast(bills.created_at as date) as issued,
        titles.due_date,
        coalesce({{ full_match('titles.invoice_number', '[0-9.,]+[eE][+][0-9]+') }}, false) as is_number_cut,
        row_number() over (
            partition by bills.customer_id, bills.first_date
            order by bills.kind = 'table', titles.invoice_number is null, bills.file
        ) as place
    from {{ ref('pjm_msrs', 'chk_bills') }} as bills
    left join {{ ref('pjm_msrs', 'chk_file_titles') }} as titles on bills.file = titles.file
    where bills.stands

)

select
    standing.* exclude (place),
    totals.* exclude (file, lines_total),
    standing.last_date >= settings.first_date and standing.first_date <= settings.last_date as is_in_range
from standing
left join {{ ref('pjm_msrs', 'chk_bill_totals') }} as totals using (file)
cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
where standing.place = 1
