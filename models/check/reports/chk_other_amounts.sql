{{ config(enabled=checking(), materialized='table') }}

with line_formulas as (

    select * from {{ ref('pjm_msrs', 'chk_line_formulas') }}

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
    group by source_file, layout_id, column_number, column_name

),

cells as (

    select
        other_rows.file,
        other_rows.customer_id,
        other_rows.operating_date,
        other_rows.line,
        other_rows.cells,
        candidates.column_position,
        {{ number_at('other_rows', 'candidates.column_position') }} as number
    from {{ ref('pjm_msrs', 'chk_other_rows') }} as other_rows
    inner join candidates on other_rows.file = candidates.file

),

sums as (

    select
        file,
        customer_id,
        operating_date,
        column_position,
        sum(number) as amount,
        min(case when number is null then case when {{ cell_at('cells', 'column_position') }} <> '' then line end end)
            as first_unread_line
    from cells
    group by file, customer_id, operating_date, column_position

),

-- The user's formula for a line says which columns it bills. Without one, that is inferred from their numbers.
billed as (

    select
        downloads.*,
        candidates.column_position,
        candidates.column_number,
        candidates.column_name,
        coalesce(stated.line_item, cast(substr(candidates.column_number, 1, 4) as integer)) as line_item,
        coalesce(stated.sign, 1) as sign,
        stated.line_item is not null as is_stated,
        formulas.column_number is not null as has_formula,
        sums.amount,
        sums.first_unread_line
    from {{ ref('pjm_msrs', 'chk_other_downloads') }} as downloads
    inner join candidates on downloads.file = candidates.file
    left join line_formulas as stated
        on
            candidates.column_number = stated.column_number
            and downloads.operating_date between stated.first_date and stated.last_date
    left join {{ ref('pjm_msrs', 'chk_formulas') }} as formulas
        on
            {{ same(['layout_id', 'column_number'], 'candidates', 'formulas') }}
            and downloads.operating_date between formulas.first_date and formulas.last_date
            and formulas.input_name is null
    left join sums
        on
            downloads.content_file = sums.file
            and {{ same(['customer_id', 'operating_date'], 'downloads', 'sums') }}
            and candidates.column_position = sums.column_position
    where
        not downloads.is_rival and (stated.line_item is not null or (
            {{ is_billed_column('candidates.column_number') }} and not exists (
                select 1 from line_formulas
                where
                    cast(line_formulas.line_item as string) = substr(candidates.column_number, 1, 4)
                    and downloads.operating_date between line_formulas.first_date and line_formulas.last_date
            )
        ))

)

-- One column can stand on two reports, and counts once: from one on which it has a formula, from a daily report
-- before a monthly one, and from one that has rows before one that has none.
select
    * exclude (is_other, is_rival, has_others, amount),
    sign * coalesce(amount, 0) as amount,
    is_monthly = first_value(is_monthly) over (
        partition by customer_id, column_number, {{ month_start('operating_date') }}
        order by not has_formula, is_monthly
    ) and report = first_value(report) over (
        partition by customer_id, column_number, operating_date, is_monthly
        order by download_rank, amount is null, not has_formula, report
    ) as counts
from billed
