{{ config(enabled=checking(), post_hook=refuse_errors()) }}

with claims as (

    select distinct
        column_number,
        if(input_name is null, 'formula', 'comparison') as claim,
        file,
        line
    from {{ ref('pjm_msrs', 'chk_formulas') }}
    union distinct
    select
        column_number,
        'line' as claim,
        file,
        line
    from {{ ref('pjm_msrs', 'chk_line_formulas') }}

),

held as (

    select * from {{ ref('pjm_msrs', 'chk_row_conditions') }}

),

doubled as (

    select
        source_row,
        column_number,
        claims.file,
        min(claims.line) as first_line,
        max(claims.line) as line
    from held
    inner join claims on held.formula_line = claims.line
    where source_row > 0
    group by source_row, column_number, claim, claims.file
    having count(*) > 1

)

select
    'error' as severity,
    'two_formulas' as kind,
    'formulas' as input_name,
    doubled.file,
    doubled.line,
    cast(null as string) as column_name,
    cast(null as string) as value,
    'This formula and that of line ' || first_line || ' both hold for ' || column_number || ' on '
    || min_by(other_rows.file || ', line ' || other_rows.line, source_row)
    || '. Write their conditions so that no row meets both.' as message
from doubled
inner join {{ ref('pjm_msrs', 'chk_other_rows') }} as other_rows using (source_row)
group by doubled.file, doubled.line, first_line, column_number

union all by name
select distinct
    'warning' as severity,
    'unused_formula' as kind,
    'formulas' as input_name,
    file,
    line,
    'No row meets the condition of this formula.' as message
from {{ ref('pjm_msrs', 'chk_formulas') }} as formulas
anti join held on formulas.line = held.formula_line
where has_condition
