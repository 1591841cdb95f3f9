{{ config(enabled=checking()) }}

with figures as ({{ run_table('trusted_figures') }}),

-- Of the five reports, a figure is trusted on a day that is not compared, or if the downloads ever stood in for it.
own_days as (

    select
        daily.*,
        {{ is_compared('daily.report', 'daily.customer_id', 'daily.operating_date') }} as is_compared
    from {{ ref('pjm_msrs', 'int_daily_amounts') }} as daily
    where daily.scenario = if(is_compared, 'inputs', 'download') and {{ is_checked('daily.report') }}

),

operands as (

    select
        layout,
        line_item,
        {{ struct_of({
            'report': 'report_columns.report', 'column_number': 'column_number', 'column_name': 'csv_name'
        }) }} as figure,
        coalesce(inputs.is_trusted, false) as is_borrowed
    from {{ ref('pjm_msrs', 'chk_line_columns') }}
    inner join {{ ref('pjm_msrs', 'int_report_columns') }} as report_columns using (layout, column_name)
    left join {{ ref('pjm_msrs', 'chk_given_inputs') }} as inputs using (report, input_name)
    where bearing = 'direct' and unit is not null and coalesce(computed_over, '') <> 'row'

),

lines as (

    select
        layouts.*,
        line_item,
        list(figure) as figures,
        coalesce(list(figure) filter (is_borrowed), []) as borrowed
    from operands
    inner join {{ ref('pjm_msrs', 'int_layouts') }} as layouts using (layout)
    group by all

)

select
    customer_id,
    line_item,
    if(period_kind = 'month', {{ month_start('operating_date') }}, operating_date) as operating_date,
    period_kind = 'month' as is_monthly,
    amount,
    if(is_compared, borrowed, figures) as trusted
from own_days
inner join lines using (report, line_item)
where coalesce(operating_date >= starts_on, true) and coalesce(operating_date < ends_before, true)

union all
select
    customer_id,
    line_item,
    operating_date,
    is_monthly,
    billed as amount,
    coalesce(list({{ struct_of({
        'report': 'figures.printed_on', 'column_number': 'figures.column_number', 'column_name': 'figures.column_name'
    }) }}) filter (figures.report is not null), []) as trusted
from {{ ref('pjm_msrs', 'chk_formula_days') }} as days
left join figures on days.report = figures.report and (days.trusted_bits >> figures.bit_number) & 1 = 1
where is_recomputed and line_item is not null
group by source_row, days.column_number, customer_id, line_item, operating_date, is_monthly, billed
