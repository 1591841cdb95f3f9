{{ config(enabled=checking(), materialized='table') }}

{%- set row = [
    'source_row', 'report', 'layout', 'customer_id', 'operating_date', 'period', 'period_id', 'item_key', 'version',
    'file', 'line'
] %}

with cells as (

    select * from {{ ref('pjm_msrs', 'chk_formula_cells') }}

),

formula_rows as (

    select distinct {{ row | join(', ') }} from cells

),

-- A column that one of the five reports has too is priced there, in a month in which that was downloaded.
built_in as (

    select distinct
        downloads.customer_id,
        {{ month_start('downloads.operating_date') }} as month,
        report_columns.column_number
    from {{ ref('pjm_msrs', 'chk_downloads') }} as downloads
    inner join {{ ref('pjm_msrs', 'dim_report_columns') }} as report_columns on downloads.report = report_columns.report

),

billed as (

    select
        formula_rows.source_row,
        amounts.line_item,
        amounts.column_number,
        amounts.is_stated,
        case when amounts.counts and built_in.column_number is null then amounts.sign else 0 end as sign,
        coalesce({{ number_at('other_rows', 'amounts.column_position') }}, 0) as printed,
        cells.recomputed_number,
        cells.our_number,
        cells.fault
    from formula_rows
    inner join {{ ref('pjm_msrs', 'chk_other_rows') }} as other_rows on formula_rows.source_row = other_rows.source_row
    inner join {{ ref('pjm_msrs', 'chk_other_amounts') }} as amounts
        on {{ same(['file', 'customer_id', 'operating_date'], 'formula_rows', 'amounts') }}
    left join cells on formula_rows.source_row = cells.source_row and amounts.column_number = cells.column_number
    left join built_in
        on
            {{ same(['customer_id', 'column_number'], 'amounts', 'built_in') }}
            and {{ month_start('amounts.operating_date') }} = built_in.month

),

amounts as (

    select
        source_row,
        line_item,
        bool_or(is_stated) as is_stated,
        sum(sign * printed) as pjm_amount,
        sum(sign * coalesce(recomputed_number, printed)) as recomputed_amount,
        sum(sign * coalesce(our_number, printed)) as our_amount,
        sum(case when fault is not null then sign * printed else 0 end) as not_recomputed
    from billed
    group by source_row, line_item

),

first_lines as (

    select
        source_row,
        min(line_item) as line_item
    from billed
    group by source_row

),

-- A root cause that feeds no billed column is filed under its report's first line, or else that of its own number.
roots as (

    select distinct
        cells.source_row,
        coalesce(billed.line_item, first_lines.line_item, cast(substr(cells.column_number, 1, 4) as integer))
            as line_item,
        cells.column_number,
        cells.column_name,
        cells.is_formula_root,
        cells.is_input_root
    from cells
    left join billed on cells.source_row = billed.source_row and contains(cells.feeds, billed.column_number)
    left join first_lines on cells.source_row = first_lines.source_row
    where cells.is_formula_root or cells.is_input_root

),

causes as (

    select
        {%- for cause in ['formula', 'input'] %}
            {{ sorted_words('case when is_%s_root then column_number end' % cause) }} as of_{{ cause }},
            string_agg(case when is_{{ cause }}_root then column_name end, ' and ' order by column_number)
                as {{ cause }}_names,
        {%- endfor %}
        source_row,
        line_item
    from roots
    group by source_row, line_item

),

lines as (

    select * from amounts  -- noqa: RF02
    full join causes using (source_row, line_item)

)

select
    formula_rows.*,
    lines.line_item,
    coalesce(lines.is_stated, false) as is_stated,
    {%- for name in ['pjm_amount', 'recomputed_amount', 'our_amount', 'not_recomputed'] %}
        coalesce(lines.{{ name }}, 0) as {{ name }},
    {%- endfor %}
    lines.of_formula,
    lines.formula_names,
    lines.of_input,
    lines.input_names
from lines
inner join formula_rows on lines.source_row = formula_rows.source_row
