{{ config(enabled=checking()) }}

with bills as (

    select * from {{ ref('pjm_msrs', 'chk_bills') }}
    where stands

),

spans as (

    select
        customer_id,
        min(month) as first_month,
        max(billed_month) as last_month
    from (
        select
            customer_id,
            month,
            -- PJM issues a statement within two weeks of its month's end.
            coalesce({{ month_start('cast(created_at as date) - 14') }}, month) as billed_month
        from bills
        union all by name
        select
            customer_id,
            month
        from {{ ref('pjm_msrs', 'chk_download_days') }}
    )
    group by customer_id

)

select
    customer_id,
    cast(unnest(range(first_month, last_month, to_months(1))) as date) as month
from spans
except
select
    customer_id,
    month
from bills
where is_monthly_statement
