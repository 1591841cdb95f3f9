{{ config(enabled=checking()) }}

{%- set row = 'report, customer_id, period_id, item_id, item_key' %}

with report_rows as (

    select * from {{ ref('pjm_msrs', 'chk_report_rows') }}

),

customers as ({{ usable('customers') }}),

on_own_row as (

    {% for cause, is_root in [('formula', "cause = 'formula'"), ('input', 'is_input_root')] -%}
        select
            {{ row }},
            line_item,
            '{{ cause }}' as cause,
            coalesce(column_number, column_name) as column_label,
            column_title,
            bearing
        from {{ ref('pjm_msrs', 'chk_cell_causes') }}
        inner join {{ ref('pjm_msrs', 'chk_cell_lines') }} using ({{ row }}, column_id)
        where {{ is_root }}
        union all
    {% endfor -%}
    -- A row that only one side has counts as a difference in every billed column.
    select
        {{ row }},
        line_item,
        status as cause,
        coalesce(column_number, column_name) as column_label,
        null as column_title,
        'row' as bearing
    from report_rows
    inner join {{ ref('pjm_msrs', 'chk_line_columns') }} using (layout)
    inner join {{ ref('pjm_msrs', 'int_report_columns') }} using (layout, report, column_name)
    where is_billed and status in ('missing_from_pjm', 'missing_from_ours')

),

roots as (

    select
        on_own_row.*,
        report_rows.month,
        not report_rows.is_other and cause <> 'formula' and bearing <> 'none'
        and (customers.customer_id is not null or {{ is_whole_market() }}) as reaches_others
    from on_own_row
    inner join report_rows using ({{ row }})
    left join customers using (customer_id)

)

select * exclude (month) from roots

-- A day's root cause is also one of the monthly row that sums that day.
union all by name
select distinct
    roots.* exclude (report, period_id, bearing, month),
    monthly.report,
    {{ day_number('roots.month') }} as period_id,
    'days' as bearing
from roots
inner join {{ ref('pjm_msrs', 'int_layouts') }} as monthly on roots.report = monthly.sums_days_of
where roots.bearing <> 'none'
