{% if checking() -%}

with checked_rows as (

    select
        *,
        {{ month_start('operating_date') }} as month
    from {{ ref('pjm_msrs', 'fct_checked_rows') }}
    where status <> 'not_checked'

),

sides as (

    select
        amounts.customer_id,
        checked_rows.month,
        amounts.line_item,
        {{ billed_sum('amounts.pjm_amount') }} as pjm_amount,
        {{ billed_sum('amounts.our_amount') }} as our_amount
    from {{ ref('pjm_msrs', 'chk_row_amounts') }} as amounts
    inner join checked_rows
        on
            amounts.report = checked_rows.report
            and amounts.customer_id = checked_rows.customer_id
            and amounts.period_id = checked_rows.period_id
            and amounts.item_id = checked_rows.item_id
    group by amounts.customer_id, checked_rows.month, amounts.line_item

)

select
    *,
    pjm_amount - our_amount as difference
from sides

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
