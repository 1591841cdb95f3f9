{{ config(enabled=checking()) }}

with line_formulas as (

    select * from {{ ref('pjm_msrs', 'chk_line_formulas') }}

),

file_days as (

    select distinct
        report,
        is_monthly,
        file,
        operating_date
    from {{ ref('pjm_msrs', 'chk_download_days') }}
    where is_other

),

candidates as (

    select
        source_file as file,
        layout_id,
        column_number,
        column_name,
        min(column_position) as column_position
    from {{ ref('pjm_msrs', 'stg_other_columns') }}
    where
        {{ is_billed_column('column_number') }}
        or column_number in (select line_formulas.column_number from line_formulas)
    group by all

)

-- The user's formula for a line says which columns it bills. Without one, that is inferred from their numbers.
select
    file_days.*,
    candidates.* exclude (file, layout_id),
    coalesce(stated.line_item, cast(substr(candidates.column_number, 1, 4) as integer)) as line_item,
    coalesce(stated.sign, 1) as sign,
    stated.line_item is not null as is_stated,
    stated.condition_line,
    exists(
        select 1 from {{ ref('pjm_msrs', 'chk_formulas') }} as formulas
        where
            {{ same(['layout_id', 'column_number'], 'candidates', 'formulas') }}
            and file_days.operating_date between formulas.first_date and formulas.last_date
    ) as has_formula
from file_days
inner join candidates using (file)
left join line_formulas as stated
    on
        candidates.column_number = stated.column_number
        and file_days.operating_date between stated.first_date and stated.last_date
        and not list_contains(stated.unfit_layouts, candidates.layout_id)
where stated.line_item is not null or ({{ is_billed_column('candidates.column_number') }} and not exists (
    select 1 from line_formulas
    where
        cast(line_formulas.line_item as string) = substr(candidates.column_number, 1, 4)
        and file_days.operating_date between line_formulas.first_date and line_formulas.last_date
))
