{{ config(enabled=checking(), post_hook=refuse_errors()) }}

with with_dollars as (

    select
        file,
        line
    from {{ ref('pjm_msrs', 'chk_formula_amounts') }}
    where not_recomputed <> 0

),

tested as (

    select
        report,
        column_number,
        unnest([equation_line, if(gap is null, comparison_line, null)]) as formula_line,
        row_count
    from {{ ref('pjm_msrs', 'chk_formula_days') }}
    where not is_absent

),

tested_rows as (

    select
        report,
        column_number,
        formula_line,
        sum(row_count) as row_count
    from tested
    group by all

),

differing as (

    select
        report,
        cells.column_number,
        unnest([if(cause = 'formula', equation_line, null), if(is_input_root, comparison_line, null)]) as formula_line
    from {{ ref('pjm_msrs', 'chk_formula_cells') }} as cells
    inner join {{ ref('pjm_msrs', 'chk_cell_causes') }} using (report, customer_id, period_id, item_key, column_id)

)

select
    'warning' as severity,
    'suspect_formula' as kind,
    'formulas' as input_name,
    (select min(formulas.file) from {{ ref('pjm_msrs', 'chk_formulas') }} as formulas) as file,
    formula_line as line,
    cast(null as string) as column_name,
    cast(null as string) as value,
    'Column ' || column_number || ' of ' || report || ' differs on ' || format('{:,}', count(*)) || ' of '
    || format('{:,}', cast(row_count as bigint)) || ' rows. Suspect this formula, or the signs, units and times of its '
    || 'table, before you suspect PJM.' as message
from differing
inner join tested_rows using (report, column_number, formula_line)
group by report, column_number, formula_line, row_count
having row_count >= 10 and count(*) >= 0.9 * row_count

union all
select
    'warning' as severity,
    'rows_not_recomputed' as kind,
    'downloads' as input_name,
    min_by(file, source_row) as file,
    min_by(line, source_row) as line,
    column_number as column_name,
    cast(null as string) as value,
    'This column could not be recomputed on ' || cast(count(*) as string)
    || case when count(*) = 1 then ' row' else ' rows' end || ' of ' || report || ', where '
    || {{ why_not_recomputed('fault') }} || '. No dollars rest on it there.' as message
from {{ ref('pjm_msrs', 'chk_formula_cells') }}
-- Rows with dollars are a caution instead.
anti join with_dollars using (file, line)
where fault is not null and (unit <> 'dollars' or coalesce(pjm_number, 0) = 0)
group by report, column_number, fault
