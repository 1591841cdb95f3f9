{{ config(enabled=checking()) }}

select
    bill_lines.* exclude (kind, occurrence, is_repeat),
    kind as bill_kind,
    invoices.last_date,
    case when not invoices.is_number_cut then invoices.invoice_number end as invoice_number,
    {{ ledger_account_of('bill_lines') }} as ledger_account
from {{ ref('pjm_msrs', 'chk_invoices') }} as invoices
inner join {{ ref('pjm_msrs', 'chk_bill_lines') }} as bill_lines using (customer_id, first_date, kind)
where
    invoices.is_in_range
    and case when kind = 'table' then not bill_lines.is_repeat else invoices.file = bill_lines.file end
