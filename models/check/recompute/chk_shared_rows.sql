{{ config(enabled=checking()) }}

{%- set match = 'link_id, customer_id, period, match_key, line_items' %}

with held as (

    select * from {{ ref('pjm_msrs', 'chk_row_conditions') }}

),

billed as (

    select
        source_row,
        list_sort(list_distinct(list(line_item))) as line_items
    from held
    inner join {{ ref('pjm_msrs', 'chk_line_formulas') }} on formula_line = condition_line
    group by all

),

keyed as not materialized (

    select
        links.link_id,
        formula_rows.customer_id,
        formula_rows.period,
        source_row,
        if(links.is_sum, 0, hash(formula_rows.cells)) as likeness,
        {{ match_key(cells_at(
            'formula_rows', 'list_concat(key_positions, if(time_position > 0, [time_position], []))'
        )) }} as match_key,
        hash(billed.line_items) as line_items
    from {{ ref('pjm_msrs', 'chk_formula_rows') }} as formula_rows
    inner join {{ ref('pjm_msrs', 'chk_links') }} as links using (layout_id)
    left join billed using (source_row)
    where
        (links.is_sum or links.is_quantity)
        and formula_rows.operating_date between links.first_date and links.last_date
        and {{ is_billed_on('formula_rows.source_row', 'if(links.has_condition, links.line, null)') }}

),

shared as (

    select
        {{ match }},
        count(*) filter (source_row > 0) > count(distinct likeness) filter (source_row > 0) as is_printed_twice
    from keyed
    group by all
    having count(*) > 1

)

-- A sum that several rows would each be given is given to none, unless they are billed on different lines. Nor is a
-- quantity that is looked up given to rows that are wholly alike, or to a row that PJM lacks if another row has it.
select
    link_id,
    source_row
from keyed
inner join shared using ({{ match }})
where source_row < 0 or is_printed_twice
