{{ config(enabled=checking()) }}

with days as (

    select
        source_row,
        column_number,
        row_count,
        equation_line,
        comparison_line,
        condition_line,
        gap,
        trusted_bits,
        amount
    from {{ ref('pjm_msrs', 'chk_formula_results') }}
    where row_count is not null

),

placed as (

    select
        report,
        customer_id,
        operating_date,
        period_kind = 'month' as is_monthly,
        file,
        line,
        is_absent,
        is_covered,
        days.*
    from days
    inner join {{ ref('pjm_msrs', 'chk_formula_rows') }} using (source_row)

)

select
    placed.*,
    amounts.line_item,
    amounts.sign * placed.amount as billed,
    equation_line is not null or (comparison_line is not null and gap is null) as is_recomputed
from placed
left join {{ ref('pjm_msrs', 'chk_other_amounts') }} as amounts
    on
        {{ same(['file', 'customer_id', 'operating_date', 'column_number'], 'placed', 'amounts') }}
        and coalesce(placed.condition_line, 0) = coalesce(amounts.condition_line, 0)
        and amounts.counts and not placed.is_absent and not {{ is_column_of_the_five('amounts.column_number') }}
