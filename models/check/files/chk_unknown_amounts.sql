{{ config(enabled=checking()) }}

with cells as (

    select
        source_file,
        source_line,
        column_number,
        try_cast(text as decimal(38, 12)) as amount
    from {{ ref('pjm_msrs', 'stg_unknown_cells') }}
    where {{ is_billed_column('column_number') }}

),

standing_rows as (

    {% for layout in checked_layouts() -%}
        select
            '{{ described(layout).meta.get('abbreviation') }}' as report,
            {{ (described(layout).meta.get('period') == 'month') | lower }} as is_monthly,
            source_file,
            source_line,
            customer_id,
            operating_date
        from ({{ dated_rows(layout) }}) as dated
        where {{ is_usable(layout) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

)

select
    standing_rows.report,
    standing_rows.customer_id,
    {{ month_start('standing_rows.operating_date') }} as month,
    standing_rows.operating_date,
    standing_rows.is_monthly,
    cast(substr(cells.column_number, 1, 4) as integer) as line_item,
    cells.column_number,
    sum(cells.amount) as amount,
    min(cells.source_file) as file
from cells
inner join standing_rows on {{ same(['source_file', 'source_line'], 'cells', 'standing_rows') }}
where coalesce(cells.amount <> 0, true)
group by all
