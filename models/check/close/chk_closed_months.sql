{{ config(enabled=checking()) }}

-- A table of nothing but adjustments is no month's statement.
with statements as (

    select invoices.*
    from {{ ref('pjm_msrs', 'chk_invoices') }} as invoices
    where not invoices.has_days and (invoices.kind <> 'table' or exists (
        select 1 from {{ ref('pjm_msrs', 'chk_bill_lines') }} as bill_lines
        where {{ same(['customer_id', 'first_date'], 'bill_lines', 'invoices') }} and not bill_lines.is_adjustment
    ))

)

-- A month is closed once its statements reach its end, and have each day on which PJM has published an amount.
select
    customer_id,
    month
from statements
where last_date >= last_day(month)

except
select
    published.customer_id,
    published.month
from {{ ref('pjm_msrs', 'chk_published_days') }} as published
where not published.is_monthly and published.amount <> 0 and not exists (
    select 1 from statements
    where
        statements.customer_id = published.customer_id
        and published.operating_date between statements.first_date and statements.last_date
)
