{% if checking() -%}

with checked_rows as (

    select
        *,
        {{ month_start('operating_date') }} as month
    from {{ ref('pjm_msrs', 'fct_checked_rows') }}
    where status <> 'not_checked'

),

amounts as (

    select
        amounts.customer_id,
        checked_rows.month,
        amounts.line_item,
        amounts.pjm_amount,
        amounts.our_amount
    from {{ ref('pjm_msrs', 'chk_row_amounts') }} as amounts
    inner join checked_rows
        on
            amounts.report = checked_rows.report
            and amounts.customer_id = checked_rows.customer_id
            and amounts.period_id = checked_rows.period_id
            and amounts.item_id = checked_rows.item_id

    union all
    select
        customer_id,
        month,
        line_item,
        pjm_amount,
        our_amount
    from {{ ref('pjm_msrs', 'chk_other_lines') }}
    where has_formula

),

sides as (

    select
        customer_id,
        month,
        line_item,
        {{ billed_sum('pjm_amount') }} as pjm_amount,
        {{ billed_sum('our_amount') }} as our_amount
    from amounts
    group by customer_id, month, line_item

)

select
    *,
    pjm_amount - our_amount as difference
from sides

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
