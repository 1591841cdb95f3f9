select
    layouts.layout,
    amounts.report,
    amounts.customer_id,
    {{ month_start('amounts.operating_date') }} as month,
    amounts.line_item,
    {{ billed_sum('amounts.amount') }} as amount
from {{ ref('pjm_msrs', 'int_daily_amounts') }} as amounts
inner join {{ ref('pjm_msrs', 'int_layouts') }} as layouts
    on
        amounts.report = layouts.report
        and coalesce(amounts.operating_date >= layouts.starts_on, true)
        and coalesce(amounts.operating_date < layouts.ends_before, true)
cross join {{ ref('pjm_msrs', 'build_info') }} as settings
where amounts.scenario = {{ our_scenario('settings') }}
group by
    layouts.layout, amounts.report, amounts.customer_id, {{ month_start('amounts.operating_date') }}, amounts.line_item
