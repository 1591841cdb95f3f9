select
    amounts.customer_id,
    amounts.operating_date,
    {{ month_start('amounts.operating_date') }} as month,
    amounts.line_item,
    sum(amounts.amount) as amount
from {{ ref('pjm_msrs', 'int_daily_amounts') }} as amounts
cross join {{ ref('pjm_msrs', 'build_info') }} as settings
where amounts.scenario = {{ our_scenario('settings') }}
group by amounts.customer_id, amounts.operating_date, amounts.line_item
