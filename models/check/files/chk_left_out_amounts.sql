{{ config(enabled=checking()) }}

with line_formulas as (

    select * from {{ ref('pjm_msrs', 'chk_line_formulas') }}

),

held as (

    select * from {{ ref('pjm_msrs', 'chk_row_conditions') }}

),

rows_of_the_five as (

    {% for layout in checked_layouts() -%}
        select
            '{{ described(layout).meta.get('abbreviation') }}' as report,
            source_file,
            source_line,
            customer_id,
            operating_date
        from ({{ dated_rows(layout) }}) as dated
        where {{ is_usable(layout) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

-- A column of dollars that is numbered after a line, and that the line's formula does not name.
unnamed as (

    select distinct
        downloads.report,
        downloads.is_monthly,
        downloads.customer_id,
        downloads.operating_date,
        downloads.file,
        stated.line_item,
        other_columns.layout_id,
        other_columns.column_number,
        other_columns.column_position
    from {{ ref('pjm_msrs', 'chk_other_downloads') }} as downloads
    inner join {{ ref('pjm_msrs', 'stg_other_columns') }} as other_columns on downloads.file = other_columns.source_file
    inner join line_formulas as stated on substr(other_columns.column_number, 1, 4) = cast(stated.line_item as string)
    where
        downloads.download_rank = 1 and downloads.operating_date between stated.first_date and stated.last_date
        and ({{ is_billed_column('other_columns.column_number') }} or contains(other_columns.column_name, '($)'))
        and not exists (
            select 1 from line_formulas
            where
                line_formulas.column_number = other_columns.column_number
                and downloads.operating_date between line_formulas.first_date and line_formulas.last_date
        )

),

-- One that feeds a billed column, or that adds such columns up, is not billed beside them.
related as (

    select distinct
        unnamed.layout_id,
        unnamed.column_number
    from (select distinct layout_id, column_number, line_item from unnamed) as unnamed  -- noqa: LT09
    inner join line_formulas as stated using (line_item)
    cross join {{ ref('pjm_msrs', 'chk_formulas') }} as formulas
    where
        (
            contains(concat(if(formulas.layout_id = unnamed.layout_id, operands, ''), summed), unnamed.column_number)
            and contains(formulas.feeds, stated.column_number)
        ) or (
            {{ same(['layout_id', 'column_number'], 'formulas', 'unnamed') }}
            and contains(concat(operands, summed), stated.column_number)
        )

),

cells as (

    select
        report,
        customer_id,
        operating_date,
        report_lines.is_monthly,
        column_number,
        case
            when {{ is_billed_column('column_number') }} then cast(substr(column_number, 1, 4) as integer)
            else report_lines.line_item
        end as line_item,
        try_cast(text as decimal(38, 15)) as amount,
        source_file as file,
        false as is_other
    from {{ ref('pjm_msrs', 'stg_unknown_cells') }}
    inner join rows_of_the_five using (source_file, source_line)
    inner join {{ ref('pjm_msrs', 'int_report_lines') }} as report_lines using (report)
    qualify not {{ is_billed_column('column_number') }} or row_number() over (partition by source_row) = 1

    union all by name
    select
        unnamed.* exclude (layout_id, column_position),
        {{ number_at('other_rows', 'unnamed.column_position') }} as amount,
        true as is_other
    from unnamed
    anti join related using (layout_id, column_number)
    inner join {{ ref('pjm_msrs', 'chk_other_rows') }} as other_rows using (file, customer_id, operating_date)
    where other_rows.stands and amount is not null

    -- A line whose condition no row meets may be mistyped, and may bill the rows that no other line does.
    union all by name
    select
        other_rows.report,
        other_rows.period_kind = 'month' as is_monthly,
        other_rows.customer_id,
        other_rows.operating_date,
        other_rows.file,
        stated.line_item,
        stated.column_number,
        {{ number_at('other_rows', 'other_columns.column_position') }} as amount,
        true as is_other,
        stated.condition_line
    from line_formulas as stated
    anti join held on stated.condition_line = held.formula_line
    inner join {{ ref('pjm_msrs', 'stg_other_columns') }} as other_columns using (column_number)
    inner join {{ ref('pjm_msrs', 'chk_other_rows') }} as other_rows on other_columns.source_file = other_rows.file
    where
        stated.condition_line is not null and other_rows.stands
        and other_rows.operating_date between stated.first_date and stated.last_date
        and not exists (
            select 1 from held as met
            inner join line_formulas as billing on met.formula_line = billing.condition_line
            where met.source_row = other_rows.source_row and billing.column_number = stated.column_number
        )

)

select
    * exclude (amount, file),
    sum(amount) as amount,
    min(file) as file
from cells
where coalesce(amount <> 0, true)
group by all
