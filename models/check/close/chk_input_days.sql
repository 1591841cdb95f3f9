{{ config(enabled=checking()) }}

select
    coverage.customer_id,
    {{ month_start('coverage.operating_date') }} as month,
    report_lines.line_item,
    case when report_lines.is_monthly then {{ month_start('coverage.operating_date') }} else coverage.operating_date end
        as operating_date,
    report_lines.is_monthly,
    coalesce(amounts.amount, 0) as amount
from {{ ref('pjm_msrs', 'chk_day_coverage') }} as coverage
inner join {{ ref('pjm_msrs', 'int_report_lines') }} as report_lines on coverage.report = report_lines.report
left join {{ ref('pjm_msrs', 'int_daily_amounts') }} as amounts
    on
        amounts.scenario = 'inputs'
        and {{ same(['report', 'customer_id'], 'coverage', 'amounts') }}
        and report_lines.line_item = amounts.line_item
        and {{ period_end('coverage.operating_date', 'report_lines.is_monthly') }} = amounts.operating_date
-- A day for which the inputs lack the dollars that only PJM can know is not settled.
where coverage.is_in_inputs and (amounts.amount <> 0 or not {{ is_passed_on('report_lines.line_item') }})

union all by name
select * from {{ ref('pjm_msrs', 'chk_settled_days') }}
