{{ config(enabled=checking()) }}

with results as (

    select * exclude (row_count, gap, condition_line, amount) from {{ ref('pjm_msrs', 'chk_formula_results') }}
    where row_count is null

),

formula_rows as not materialized (

    select * from {{ ref('pjm_msrs', 'chk_formula_rows') }}

),

periods as (

    select * from formula_rows
    semi join results using (source_row)

),

period_rows as (

    select * from formula_rows
    semi join periods using (file, customer_id, period)

),

period_cells as ({{ other_cells('period_rows') }}),

row_keys as ({{ item_keys('period_cells', 'file, customer_id, period') }}),

-- A column may have several equations and comparisons.
formulas as (

    select
        layout_id,
        column_number,
        column_position,
        first_date,
        last_date,
        is_dollars,
        string_agg(operands, ' ') as operands,
        max(feeds) as feeds
    from {{ ref('pjm_msrs', 'chk_formulas') }}
    group by all

),

cells as (

    select
        period_rows.* exclude (layout_id, source_row, cells, figures, is_covered, is_watched),
        results.*,
        formulas.* exclude (layout_id, column_number),
        row_keys.item_key,
        other_columns.column_name,
        other_columns.column_key,
        case
            when is_dollars or settings.tolerance = 0 then settings.tolerance
            when places >= 3 then cast(power(10, -places) as decimal(22, 15))
            else 0
        end as cell_tolerance,
        case when slack > 0 then slack + power(10, -places) end as allowance,
        not is_absent and {{ differ('recomputed_number', 'our_number') }} and coalesce(
            abs(recomputed_number - our_number) > cell_tolerance
            and (settings.tolerance = 0 or abs(recomputed_number - our_number) > coalesce(our_slack, 0)),
            true
        ) as is_moved
    from results
    inner join period_rows using (source_row)
    inner join row_keys using (source_row)
    inner join formulas using (layout_id, column_number)
    inner join {{ ref('pjm_msrs', 'stg_other_columns') }} as other_columns
        on period_rows.file = other_columns.source_file and formulas.column_position = other_columns.column_position
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where period_rows.operating_date between formulas.first_date and formulas.last_date

),

summed as (

    select
        source_row,
        column_number,
        unnest(summed_rows) as summed_row
    from cells

),

-- A sum over another report rests on the member's own figures if one of them moved a row of that report.
moved_sums as (

    select distinct
        summed.source_row,
        summed.column_number,
        true as has_moved_part
    from summed
    inner join cells as parts on summed.summed_row = parts.source_row
    where
        contains(parts.feeds, summed.column_number)
        and (parts.is_missing or (parts.is_moved and parts.comparison_line is not null))

)

-- Our figure is another one only where it rests on the member's own, and that differs.
select
    report,
    customer_id,
    {{ other_period_id('operating_date', 'period') }} as period_id,
    cast(0 as bigint) as item_id,
    coalesce(item_key, '') as item_key,
    column_number as column_id,
    column_position,
    column_number,
    column_key as column_name,
    cells.column_name as column_title,
    case when is_dollars then 'dollars' else 'quantity' end as unit,
    places,
    'row' as computed_over,
    replace(operands, ' ', ',') as operands,
    pjm_number,
    case when not is_absent then recomputed_number end as recomputed_number,
    our_number,
    if(is_absent, is_missing, {{ differ('pjm_number', 'our_number') }}) as differs_from_ours,
    not is_absent and {{ differ('pjm_number', 'recomputed_number') }}
    and {{ is_beyond('abs(pjm_number - recomputed_number)', 'tolerance') }} as breaks_formula,
    comparison_line is not null or has_moved_part is not null as has_own_input,
    is_moved and coalesce(contains(
        string_agg(case when is_moved and has_own_input then feeds end, ' ') over (partition by source_row),
        column_number
    ), false) as is_off_ours,
    true as follows_others,
    is_missing,
    'other_' || period_kind as layout,
    operating_date,
    period,
    version,
    file,
    line,
    source_row,
    feeds,
    fault,
    equation_line,
    comparison_line,
    summed_rows,
    trusted_bits
from cells
left join moved_sums using (source_row, column_number)
cross join {{ ref('pjm_msrs', 'int_settings') }}
