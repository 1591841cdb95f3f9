{{ config(enabled=checking()) }}

-- Each bill of PJM's that is an invoice has lines that add up to the net total that it prints, or else to its total of
-- charges less its total of credits.
with printed as (

    select
        source_file as file,
        coalesce(
            max(case when section = 'net' then amount end),
            max(case when section = 'charges' then amount end) - max(case when section = 'credits' then amount end)
        ) as net_total
    from {{ ref('pjm_msrs', 'stg_bill_lines') }}
    where line_item is null and date is null
    group by source_file

)

select
    invoices.file,
    printed.net_total,
    sum(invoice_lines.net_amount) as in_lines
from {{ ref('pjm_msrs', 'chk_invoices') }} as invoices
inner join printed on invoices.file = printed.file
left join {{ ref('pjm_msrs', 'fct_invoice_lines') }} as invoice_lines
    on {{ same(['customer_id', 'first_date'], 'invoices', 'invoice_lines') }}
where invoices.is_in_range
group by invoices.file, printed.net_total
having printed.net_total <> coalesce(sum(invoice_lines.net_amount), 0)
