{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

with totals as (

    select
        customer_id,
        first_date,
        bill_kind,
        invoice_number,
        sum(net_amount) as net_total
    from {{ ref('pjm_msrs', 'chk_invoice_lines') }}
    group by all

),

invoices as (

    select
        * exclude (bills.invoice_number)
        replace (
            coalesce(in_findings, 0) as in_findings, coalesce(findings, 0) as findings,
            coalesce(in_cautions, 0) as in_cautions, coalesce(cautions, 0) as cautions
        )
    from totals
    inner join {{ ref('pjm_msrs', 'chk_invoices') }} as bills using (customer_id, first_date)
    inner join {{ ref('pjm_msrs', 'chk_invoice_shares') }} using (customer_id, first_date)
    left join {{ ref('pjm_msrs', 'chk_invoice_doubts') }} using (customer_id, first_date)

)

select {{ public_columns() }} from invoices
{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
