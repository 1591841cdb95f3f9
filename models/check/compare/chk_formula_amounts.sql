{{ config(enabled=checking()) }}

{%- set row = 'report, customer_id, period_id, item_id, item_key' %}

with cells as (

    select * from {{ ref('pjm_msrs', 'chk_formula_cells') }}

),

formula_rows as (

    select distinct
        {{ row }},
        file,
        line,
        operating_date,
        source_row
    from cells

),

-- A column that one of the five reports has too is priced there, in a month in which that was downloaded.
built_in as (

    select distinct
        customer_id,
        {{ month_start('operating_date') }} as month,
        column_number
    from {{ ref('pjm_msrs', 'chk_five_downloads') }}
    inner join {{ ref('pjm_msrs', 'int_report_columns') }} using (report)

),

billed as (

    select
        formula_rows.*,
        amounts.line_item,
        amounts.is_monthly,
        amounts.is_stated,
        case when amounts.counts and built_in.column_number is null then amounts.sign else 0 end as weight,
        coalesce({{ number_at('other_rows', 'amounts.column_position') }}, 0) as printed,
        cells.recomputed_number,
        cells.our_number,
        formula_rows.source_row < 0 and cells.our_number is null as is_unpriced,
        exists(
            select 1 from cells as faulty
            where
                faulty.source_row = formula_rows.source_row and faulty.fault is not null
                and contains(faulty.feeds, amounts.column_number)
        ) as rests_on_a_fault
    from formula_rows
    inner join {{ ref('pjm_msrs', 'chk_formula_rows') }} as other_rows using (source_row)
    inner join {{ ref('pjm_msrs', 'chk_other_amounts') }} as amounts
        on {{ same(['file', 'customer_id', 'operating_date'], 'formula_rows', 'amounts') }}
    left join cells on formula_rows.source_row = cells.source_row and amounts.column_number = cells.column_number
    left join built_in
        on
            {{ same(['customer_id', 'column_number'], 'amounts', 'built_in') }}
            and {{ month_start('amounts.operating_date') }} = built_in.month
    where {{ is_billed_on('formula_rows.source_row', 'amounts.condition_line') }}

)

select
    {{ row }},
    line_item,
    bool_or(is_stated) as is_stated,
    sum(weight * printed) as pjm_amount,
    sum(weight * coalesce(recomputed_number, printed)) as recomputed_amount,
    sum(weight * coalesce(our_number, printed)) as our_amount,
    sum(case when rests_on_a_fault then weight * printed else 0 end) as not_recomputed,
    operating_date,
    is_monthly,
    file,
    line
from billed
group by all
-- A row that PJM lacks counts only on a line that follows wholly from the user's tables.
having line > 0 or (not bool_or(is_unpriced) and our_amount <> 0)
