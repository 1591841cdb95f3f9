-- depends_on: {{ ref('pjm_msrs', 'int_dasr_result_issues') }}

with report_rows as {{ streamed() }} (

    {{ each_origin('dasr', ['customer_id', 'hour_id', 'base_dasr_charge', 'additional_dasr_charge', 'dasr_credit']) }}

),

amounts as (

    select
        origin,
        source_file,
        customer_id,
        hour_id,
        -- Line 1365 = 1365.01 + 1365.02
        1365 as line_item,
        cast(coalesce(base_dasr_charge, 0) + coalesce(additional_dasr_charge, 0) as decimal(38, 15)) as amount
    from report_rows

    union all
    select
        origin,
        source_file,
        customer_id,
        hour_id,
        -- Line 2365 = 2365.20
        2365 as line_item,
        cast(coalesce(dasr_credit, 0) as decimal(38, 15)) as amount
    from report_rows

)

select
    amounts.origin,
    amounts.source_file,
    'DASRChCr' as report,
    amounts.customer_id,
    amounts.hour_id as period_id,
    cast(0 as bigint) as item_id,
    hours.operating_date,
    amounts.line_item,
    amounts.amount
from amounts
inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on amounts.hour_id = hours.hour_id
