{{ config(enabled=checking(), materialized='table') }}

{%- set row = 'layout, customer_id, period_id, item_id' %}

with roots as (

    select * from {{ ref('pjm_msrs', 'chk_root_causes') }}

),

-- The root causes of each row and line, by kind.
own_roots as (

    select
        {{ row }},
        line_item,
        {{ sorted_words("case when cause = 'formula' and bearing in ('direct', 'none') then column_label end") }}
            as of_formula,
        {{ sorted_words("case when cause = 'input' and bearing in ('direct', 'none') then column_label end") }}
            as of_input,
        {{ sorted_words("case when cause <> 'formula' and bearing in ('total', 'days') then column_label end") }}
            as through_total,
        {{ sorted_words("case when bearing = 'row' then column_label end") }} as of_missing_row
    from roots
    group by {{ row }}, line_item

),

shared_roots as (

    select
        layout,
        period_id,
        line_item,
        {{ sorted_words('column_label') }} as of_any_account
    from roots
    where reaches_others
    group by layout, period_id, line_item

),

line_cells as (

    select
        cells.layout,
        cells.customer_id,
        cells.period_id,
        cells.item_id,
        line_columns.line_item,
        bool_or(cells.computed_over in ('accounts', 'days') and cells.differs_from_ours) as has_other_total,
        bool_or(line_columns.is_billed and cells.recomputed_number is null) as is_beyond_recomputing
    from {{ ref('pjm_msrs', 'chk_cell_differences') }} as cells
    inner join {{ ref('pjm_msrs', 'chk_line_columns') }} as line_columns
        on cells.layout = line_columns.layout and cells.column_name = line_columns.column_name
    where line_columns.bearing = 'direct'
    group by cells.layout, cells.customer_id, cells.period_id, cells.item_id, line_columns.line_item

),

lines as (

    select
        checked_rows.*,
        amounts.line_item,
        {{ cents('amounts.pjm_amount') }} as pjm_amount,
        -- Where PJM left a determinant blank and we have it, the whole difference is that input's.
        case
            when line_cells.is_beyond_recomputing and own_roots.of_input is not null
                then {{ cents('amounts.pjm_amount') }}
            else {{ cents('amounts.recomputed_amount') }}
        end as recomputed_amount,
        {{ cents('amounts.our_amount') }} as our_amount,
        own_roots.of_formula,
        own_roots.of_input,
        own_roots.of_missing_row,
        case when line_cells.has_other_total then own_roots.through_total end as through_total,
        case when line_cells.has_other_total then shared_roots.of_any_account end as of_any_account
    from {{ ref('pjm_msrs', 'fct_checked_rows') }} as checked_rows
    inner join {{ ref('pjm_msrs', 'chk_row_amounts') }} as amounts
        on
            checked_rows.report = amounts.report
            and checked_rows.customer_id = amounts.customer_id
            and checked_rows.period_id = amounts.period_id
            and checked_rows.item_id = amounts.item_id
    {%- for name in ['own_roots', 'line_cells'] %}
        left join {{ name }}
            on
                checked_rows.layout = {{ name }}.layout
                and checked_rows.customer_id = {{ name }}.customer_id
                and checked_rows.period_id = {{ name }}.period_id
                and checked_rows.item_id = {{ name }}.item_id
                and amounts.line_item = {{ name }}.line_item
    {%- endfor %}
    left join shared_roots
        on
            checked_rows.layout = shared_roots.layout
            and checked_rows.period_id = shared_roots.period_id
            and amounts.line_item = shared_roots.line_item
    where own_roots.line_item is not null or line_cells.has_other_total

),

-- A missing row is a finding on each line that it has an amount on, or else on its first.
missing_lines as (

    select
        *,
        row_number() over (partition by {{ row }} order by pjm_amount = our_amount, line_item) as place
    from lines
    where of_missing_row is not null

),

{%- set described_row = row ~ ', report, customer_code, period, operating_date, version, file, line, line_item' %}

found as (

    -- A formula's amount is printed less recomputed.
    select
        {{ described_row }},
        'formula' as cause,
        of_formula as root_columns,
        pjm_amount,
        recomputed_amount as our_amount
    from lines
    where of_formula is not null

    -- An input's is recomputed less ours. A row that moved only because of another account is carried.
    union all
    select
        {{ described_row }},
        case when coalesce(of_input, through_total) is null then 'carried' else 'input' end as cause,
        coalesce(of_input, through_total, of_any_account) as root_columns,
        recomputed_amount as pjm_amount,
        our_amount
    from lines
    where
        of_missing_row is null
        and (of_input is not null or (of_any_account is not null and recomputed_amount <> our_amount))

    union all
    select
        {{ described_row }},
        status as cause,
        of_missing_row as root_columns,
        case when of_formula is null then pjm_amount else recomputed_amount end as pjm_amount,
        our_amount
    from missing_lines
    where place = 1 or pjm_amount <> our_amount

)

select
    *,
    cast(pjm_amount - our_amount as decimal(22, 2)) as amount
from found
