{{ config(materialized='table') }}

{% if checking() -%}

with ledger as ({{ usable('ledger') }})

select
    invoices.customer_id,
    invoices.kind as bill_kind,
    invoices.first_date,
    invoices.last_date,
    case when not invoices.is_number_cut then invoices.invoice_number end as invoice_number,
    bill_lines.line_item,
    coalesce(bill_lines.line_item_name, line_items.line_item_name) as line_item_name,
    bill_lines.is_adjustment,
    bill_lines.month,
    cast(bill_lines.amount as decimal(22, 2)) as amount,
    cast(bill_lines.net_amount as decimal(22, 2)) as net_amount,
    ledger.ledger_account,
    bill_lines.file,
    bill_lines.line,
    bill_lines.is_misplaced
from {{ ref('pjm_msrs', 'chk_invoices') }} as invoices
inner join {{ ref('pjm_msrs', 'chk_bill_lines') }} as bill_lines
    on {{ same(['customer_id', 'first_date', 'kind'], 'invoices', 'bill_lines') }}
inner join {{ ref('pjm_msrs', 'dim_line_items') }} as line_items on bill_lines.line_item = line_items.line_item
left join ledger on bill_lines.line_item = ledger.line_item
where
    invoices.is_in_range
    and case when invoices.kind = 'table' then not bill_lines.is_repeat else invoices.file = bill_lines.file end

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
