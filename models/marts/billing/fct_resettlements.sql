with months as (

    select * from {{ ref('pjm_msrs', 'fct_label_months') }}

),

line_items as (

    select * from {{ ref('pjm_msrs', 'fct_label_line_items') }}

),

shared_months as (

    select
        old_months.label as old_label,
        new_months.label as new_label,
        old_months.month
    from months as old_months
    inner join months as new_months on old_months.month = new_months.month and old_months.label <> new_months.label

),

-- A line that one label lacks is zero there.
amounts as (

    select
        shared_months.old_label,
        shared_months.new_label,
        line_items.customer_id,
        line_items.month,
        line_items.line_item,
        cast(sum(
            case when line_items.label = shared_months.old_label then line_items.amount else 0 end
        ) as decimal(22, 2)) as old_amount,
        cast(sum(
            case when line_items.label = shared_months.new_label then line_items.amount else 0 end
        ) as decimal(22, 2)) as new_amount
    from shared_months
    inner join line_items
        on
            shared_months.month = line_items.month
            and line_items.label in (shared_months.old_label, shared_months.new_label)
    group by
        shared_months.old_label, shared_months.new_label, line_items.customer_id, line_items.month, line_items.line_item

)

select
    *,
    new_amount - old_amount as difference
from amounts
where new_amount <> old_amount
