{{ config(enabled=checking()) }}

{%- set row = 'report, customer_id, period_id, item_id, item_key' %}

with report_rows as (

    select * from {{ ref('pjm_msrs', 'chk_report_rows') }}

),

customers as ({{ usable('customers') }}),

formula_cells as (

    select * from {{ ref('pjm_msrs', 'chk_formula_cells') }}

),

on_own_row as (

    {% for cause, is_root in [
        ('formula', "cause = 'formula'"), ('input', 'is_input_root'), ('missing_from_pjm', "cause = 'missing_from_pjm'")
    ] -%}
        select
            {{ row }},
            line_item,
            '{{ cause }}' as cause,
            coalesce(column_number, column_name) as column_label,
            column_title,
            {{ "'row'" if loop.last else 'bearing' }} as bearing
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

of_formulas as (

    select
        on_own_row.*,
        cells.source_row,
        cells.feeds,
        cells.summed_rows
    from on_own_row
    inner join formula_cells as cells using ({{ row }})
    where on_own_row.column_label = cells.column_number

),

sums as (

    select
        *,
        unnest(summed_rows) as summed_row
    from of_formulas

),

-- An error on a report that another sums is priced once, on the sum's row, and is the root cause there.
passed_on as (

    select
        sums.*,
        parts.cause as part_cause,
        parts.column_label as part_label,
        parts.column_title as part_title,
        bool_and(parts.cause = 'missing_from_pjm')
            over (partition by sums.source_row, sums.line_item, sums.cause) as are_missing
    from sums
    inner join of_formulas as parts on sums.summed_row = parts.source_row
    where (sums.cause = 'formula') = (parts.cause = 'formula') and contains(parts.feeds, sums.column_label)

),

traced as (

    select * from on_own_row
    anti join passed_on using ({{ row }}, line_item, cause, column_label)

    union all
    select distinct
        {{ row }},
        line_item,
        if(are_missing, 'missing_from_pjm', cause) as cause,
        if(are_missing or passed_on.cause = 'missing_from_pjm', column_label, part_label) as column_label,
        if(are_missing or passed_on.cause = 'missing_from_pjm', column_title, part_title) as column_title,
        if(are_missing, 'row', bearing) as bearing
    from passed_on
    where are_missing or part_cause <> 'missing_from_pjm'

),

priced_elsewhere as (

    select distinct
        parts.{{ row | replace(', ', ', parts.') }},
        passed_on.part_cause as cause
    from passed_on
    inner join formula_cells as parts on passed_on.summed_row = parts.source_row
    anti join {{ ref('pjm_msrs', 'chk_formula_amounts') }} as amounts
        on {{ same(['file', 'line'], 'parts', 'amounts') }} and amounts.pjm_amount <> amounts.our_amount

),

roots as (

    select
        traced.*,
        report_rows.month,
        not report_rows.is_other and cause <> 'formula' and bearing <> 'none'
        and (customers.customer_id is not null or {{ is_whole_market() }}) as reaches_others
    from traced
    anti join priced_elsewhere using ({{ row }}, cause)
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
