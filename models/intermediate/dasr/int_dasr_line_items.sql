-- depends_on: {{ ref('pjm_msrs', 'int_dasr_result_issues') }}

with report_rows as {{ streamed() }} ({{ rows_to_bill('dasr') }}),

amounts as (

    select
        scenario,
        customer_id,
        hour_id,
        -- Line 1365 = 1365.01 + 1365.02
        1365 as line_item,
        cast(base_dasr_charge + additional_dasr_charge as decimal(38, 15)) as amount
    from report_rows

    union all
    select
        scenario,
        customer_id,
        hour_id,
        -- Line 2365 = 2365.20
        2365 as line_item,
        cast(dasr_credit as decimal(38, 15)) as amount
    from report_rows

)

select
    amounts.scenario,
    'DASRChCr' as report,
    amounts.customer_id,
    amounts.hour_id as period_id,
    cast(0 as bigint) as item_id,
    hours.operating_date,
    amounts.line_item,
    amounts.amount
from amounts
inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on amounts.hour_id = hours.hour_id
