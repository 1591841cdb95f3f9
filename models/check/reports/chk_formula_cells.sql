{{ config(enabled=checking(), materialized='table') }}

with recomputed as (

    select * from {{ ref('pjm_msrs', 'chk_recomputed_cells') }}

),

other_rows as not materialized (

    select * from {{ ref('pjm_msrs', 'chk_other_rows') }}

),

periods as (

    select distinct
        other_rows.file,
        other_rows.customer_id,
        other_rows.period
    from other_rows
    inner join recomputed on other_rows.source_row = recomputed.source_row

),

period_rows as (

    select other_rows.*
    from other_rows
    inner join periods on {{ same(['file', 'customer_id', 'period'], 'other_rows', 'periods') }}

),

period_cells as ({{ other_cells('period_rows') }}),

row_keys as ({{ item_keys('period_cells', 'file, customer_id, period') }}),

-- A column may have both an equation and an input.
formulas as (

    {%- set column = 'layout_id, column_number, column_position, first_date, last_date, is_dollars, places' %}
    select
        {{ column }},
        max(last_place) as last_place,
        max(operands) as operands,
        max(feeds) as feeds,
        max(input_name) as input_name
    from {{ ref('pjm_msrs', 'chk_formulas') }}
    group by {{ column }}

),

-- A tolerance of 0 allows for nothing. The factor keeps a double's own error from deciding.
cells as (

    select
        period_rows.report,
        'other_' || period_rows.period_kind as layout,
        period_rows.customer_id,
        period_rows.operating_date,
        period_rows.period,
        {{ other_period_id('period_rows.operating_date', 'period_rows.period') }} as period_id,
        row_keys.item_key,
        period_rows.version,
        period_rows.file,
        period_rows.line,
        recomputed.*,
        formulas.column_position,
        other_columns.column_name,
        other_columns.column_key,
        formulas.is_dollars,
        formulas.places,
        formulas.operands,
        formulas.feeds,
        formulas.input_name,
        case
            when formulas.is_dollars or settings.tolerance = 0 then settings.tolerance else formulas.last_place
        end as tolerance,
        case
            when settings.tolerance > 0 and recomputed.slack > 0
                then (recomputed.slack + power(10, -formulas.places)) * 0.999999
            else 0
        end as allowance
    from recomputed
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    inner join period_rows on recomputed.source_row = period_rows.source_row
    inner join row_keys on recomputed.source_row = row_keys.source_row
    inner join formulas
        on
            period_rows.layout_id = formulas.layout_id
            and recomputed.column_number = formulas.column_number
            and period_rows.operating_date between formulas.first_date and formulas.last_date
    inner join {{ ref('pjm_msrs', 'stg_other_columns') }} as other_columns
        on period_rows.file = other_columns.source_file and formulas.column_position = other_columns.column_position

),

-- A blank equals no number.
judged as (

    select
        *,
        {{ differ('pjm_number', 'recomputed_number') }} and coalesce(
            abs(pjm_number - recomputed_number) > tolerance and abs(pjm_number - recomputed_number) > allowance, true
        ) as breaks_formula,
        {{ differ('recomputed_number', 'our_number') }}
        and coalesce(abs(recomputed_number - our_number) > tolerance, true) as is_off_ours
    from cells

),

of_rows as (

    select
        source_row,
        {{ sorted_words('case when breaks_formula then column_number end') }} as broken,
        {{ sorted_words('case when is_off_ours and input_name is not null then feeds end') }} as fed_by_inputs
    from judged
    group by source_row

),

operands as (

    select
        judged.source_row,
        judged.column_number,
        of_rows.broken,
        unnest(split(judged.operands, ' ')) as operand
    from judged
    inner join of_rows on judged.source_row = of_rows.source_row
    where judged.breaks_formula

),

carried as (

    select distinct
        source_row,
        column_number
    from operands
    where contains(broken, operand)

)

-- A figure that differs is carried if one of its operands does, and is otherwise a root cause.
select
    judged.*,
    judged.breaks_formula and carried.source_row is null as is_formula_root,
    judged.is_off_ours and judged.input_name is not null as is_input_root,
    case
        when judged.breaks_formula and carried.source_row is null then 'formula'
        when judged.is_off_ours and judged.input_name is not null then 'input'
        when judged.breaks_formula then 'carried'
        when judged.is_off_ours and contains(of_rows.fed_by_inputs, judged.column_number) then 'carried'
        when {{ differ('judged.pjm_number', 'judged.our_number') }} then 'within_tolerance'
    end as cause
from judged
inner join of_rows on judged.source_row = of_rows.source_row
left join carried on {{ same(['source_row', 'column_number'], 'judged', 'carried') }}
