{{ config(enabled=checking()) }}

{%- set row = 'report, customer_id, period_id, item_id, item_key' %}

with report_rows as (

    select * from {{ ref('pjm_msrs', 'chk_report_rows') }}

),

listed as (

    select * exclude (layout) from {{ ref('pjm_msrs', 'chk_five_cells') }}
    union all by name
    select
        * exclude (
            layout, operating_date, period, version, file, line, source_row, feeds, fault, equation_line,
            comparison_line, summed_rows, trusted_bits
        )
    from {{ ref('pjm_msrs', 'chk_formula_cells') }}
    where breaks_formula or is_off_ours or differs_from_ours

),

cells as (

    select
        listed.*,
        report_rows.layout,
        report_rows.month
    from listed
    inner join report_rows using ({{ row }})

),

-- Every figure that is a variance. When a row is on one side only, each of its figures counts as one.
variances as (

    select
        {{ row }},
        month,
        column_id as operand,
        breaks_formula,
        is_off_ours
    from cells
    where breaks_formula or is_off_ours

    union all by name
    select
        {{ row }},
        month,
        column_name as operand,
        false as breaks_formula,
        true as is_off_ours
    from report_rows
    inner join {{ ref('pjm_msrs', 'int_report_columns') }} using (layout, report)
    where status in ('missing_from_pjm', 'missing_from_ours')

),

operands as (

    select
        cells.*,
        layouts.sums_days_of,
        unnest(split(cells.operands, ',')) as operand
    from cells
    left join {{ ref('pjm_msrs', 'int_layouts') }} as layouts using (layout)
    where cells.breaks_formula or (cells.is_off_ours and cells.is_ours_computed)

),

followers as (

    -- A formula's operands are on its own row. A figure that does not follow from PJM's own determinants is carried
    -- only by an operand that does not either: a determinant that differs from ours is another matter.
    select operands.*
    from operands
    inner join variances using ({{ row }}, operand)
    where operands.computed_over = 'row' and (variances.breaks_formula or not operands.breaks_formula)

    -- The operands of a PJM total are on any account's row, and those of a month's sum are on the daily report.
    {% for over, place in [
        ('accounts', 'variances.report = operands.report and variances.period_id = operands.period_id'),
        ('days', 'variances.report = operands.sums_days_of and ' ~ same(['customer_id', 'month'], 'variances', 'operands'))
    ] -%}
        union all
        select operands.*
        from operands
        semi join variances on variances.is_off_ours and operands.operand = variances.operand and {{ place }}
        where operands.computed_over = '{{ over }}' and not operands.breaks_formula
    {% endfor %}

),

carried as (

    select distinct
        {{ row }},
        column_id,
        true as follows_an_operand
    from followers

)

select
    cells.* exclude (layout, month, operands, has_own_input, is_ours_computed, follows_others, is_missing),
    case
        when is_missing then 'missing_from_pjm'
        when breaks_formula and follows_an_operand is null then 'formula'
        when is_off_ours and has_own_input then 'input'
        when follows_an_operand or (is_off_ours and follows_others) then 'carried'
        when is_off_ours then 'input'
        when is_above_total then 'formula'
        else 'within_tolerance'
    end as cause,
    cause = 'input' or (is_off_ours and has_own_input) as is_input_root,
    computed_over = 'row' and list_has_any(
        split(operands, ','), list(if(pjm_number <> recomputed_number, column_id, null)) over (partition by {{ row }})
    ) as has_corrected_operand
from cells
left join carried using ({{ row }}, column_id)
