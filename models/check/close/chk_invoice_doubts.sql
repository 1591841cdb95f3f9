{{ config(enabled=checking()) }}

with doubts as (

    select
        finding_id as id,
        customer_id,
        month,
        line_item,
        first_date as operating_date,
        false as is_of_adjustment,
        {{ in_members_favour('amount', 'line_item') }} as in_findings
    from {{ ref('pjm_msrs', 'chk_findings') }}
    where
        is_outstanding and (
            report is null
            or finding_id in (select parts.finding_id from {{ ref('pjm_msrs', 'chk_line_parts') }} as parts)
        )

    union all by name
    select
        caution_id as id,
        customer_id,
        month,
        line_item,
        file,
        kind in ('not_explained', 'new_line') as is_of_adjustment,
        coalesce(abs(amount), 0) as in_cautions
    from {{ ref('pjm_msrs', 'chk_cautions') }}
    where is_outstanding

),

invoices as (

    select
        invoices.*,
        list(billed.line_item) as line_items,
        list(row(billed.month, billed.line_item)) filter (billed.is_adjustment) as adjusted
    from {{ ref('pjm_msrs', 'chk_invoices') }} as invoices
    inner join {{ ref('pjm_msrs', 'chk_invoice_lines') }} as billed using (customer_id, first_date)
    group by all

),

-- Each is on one invoice: that of its file or its day, or else the last of its month, or one that adjusts its line.
placed as (

    select
        invoices.customer_id,
        invoices.first_date,
        doubts.in_findings,
        doubts.in_cautions,
        coalesce(invoices.file = doubts.file, false) as is_its_file,
        coalesce(list_contains(invoices.adjusted, row(doubts.month, doubts.line_item)), false) as adjusts
    from doubts
    inner join invoices on doubts.customer_id = invoices.customer_id
    where is_its_file or adjusts or doubts.month between invoices.month and invoices.last_date
    qualify row_number() over (
        partition by doubts.id
        order by
            is_its_file desc,
            if(doubts.is_of_adjustment, adjusts, doubts.month >= invoices.month) desc,
            doubts.operating_date between invoices.first_date and invoices.last_date desc,
            list_contains(invoices.line_items, doubts.line_item) desc,
            invoices.last_date desc
    ) = 1

)

select
    customer_id,
    first_date,
    sum(in_findings) as in_findings,
    sum(in_cautions) as in_cautions,
    count(in_findings) as findings,
    count(in_cautions) as cautions
from placed
group by all
