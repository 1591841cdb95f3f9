-- What is owed, and for how many days has it been at its stage? A plus is owed to you. It reads a check's tables.
select
    customers.customer_code,
    balances.month,
    balances.line_item,
    line_items.line_item_name,
    balances.owed,
    balances.stage,
    balances.since,
    {{ day_number('current_date') }} - {{ day_number('balances.since') }} as days_waiting
from {{ ref('pjm_msrs', 'fct_balances') }} as balances
inner join {{ ref('pjm_msrs', 'dim_line_items') }} as line_items on balances.line_item = line_items.line_item
left join {{ ref('pjm_msrs', 'dim_accounts') }} as customers on balances.customer_id = customers.customer_id
where balances.owed <> 0
order by days_waiting desc, abs(balances.owed) desc
