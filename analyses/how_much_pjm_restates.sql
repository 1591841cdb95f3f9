-- How far does PJM move each line after it first publishes it, over all accounts? It reads a check's tables.
with restated as (

    select
        month,
        line_item,
        count(*) as changes,
        sum(difference) as net_change,
        sum(abs(difference)) as gross_change
    from {{ ref('pjm_msrs', 'fct_restatements') }}
    group by month, line_item

),

costs as (

    select
        month,
        line_item,
        sum(amount) as amount
    from {{ ref('pjm_msrs', 'fct_line_costs') }}
    group by month, line_item

)

select
    restated.month,
    restated.line_item,
    line_items.line_item_name,
    costs.amount,
    restated.changes,
    restated.net_change,
    restated.gross_change,
    {{ prorate('restated.gross_change', 100, 'nullif(abs(costs.amount), 0)', places=(2, 0, 2), scale=2) }}
        as percent_of_line
from restated
inner join {{ ref('pjm_msrs', 'dim_line_items') }} as line_items on restated.line_item = line_items.line_item
left join costs on restated.month = costs.month and restated.line_item = costs.line_item
order by restated.month desc, restated.gross_change desc
