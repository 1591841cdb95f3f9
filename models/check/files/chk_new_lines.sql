{{ config(enabled=checking()) }}

with bills as (

    select
        *,
        max(first_date) filter (is_monthly_statement) over (partition by customer_id) as last_statement,
        min(last_date) filter (is_monthly_statement) over (partition by customer_id) as first_statement
    from {{ ref('pjm_msrs', 'chk_bills') }}
    where stands

),

lines as (

    select
        bill_lines.*,
        is_monthly_statement,
        last_statement,
        first_statement
    from {{ ref('pjm_msrs', 'chk_bill_lines') }} as bill_lines
    inner join bills using (customer_id, first_date)
    where amount <> 0

)

-- The latest statement is still to be paid when the next month's bills begin, so it counts with those.
select distinct
    customer_id,
    month,
    line_item
from lines
where
    first_date >= last_statement and first_date > first_statement and not exists (
        select 1 from lines as earlier
        where
            {{ same(['customer_id', 'line_item'], 'earlier', 'lines') }}
            and earlier.is_monthly_statement and earlier.first_date < lines.first_date
    )
