{{ config(enabled=checking()) }}

with cells as (

    select
        *,
        case when cause = 'formula' or (breaks_formula and not is_off_ours) then recomputed_number else our_number end
            as held_against
    from {{ ref('pjm_msrs', 'chk_formula_cells') }}
    where cause is not null

),

stakes as (

    select
        source_row,
        {{ billed_sum('abs(pjm_amount - our_amount)') }} as dollars_at_stake
    from {{ ref('pjm_msrs', 'chk_formula_lines') }}
    group by source_row

)

select
    cells.report,
    cells.layout,
    cells.customer_id,
    known.customer_code,
    cells.period,
    cells.period_id,
    cells.operating_date,
    cells.column_position,
    cells.column_number,
    cells.column_key as column_name,
    case when cells.is_dollars then 'dollars' else 'quantity' end as unit,
    cells.cause,
    coalesce(stakes.dollars_at_stake, 0) as dollars_at_stake,
    cells.file,
    cells.line,
    cast(null as bigint) as item_id,
    {{ with_places('cells.pjm_number', 'cells.places') }} as pjm_value,
    {{ with_places('cells.held_against', 'cells.places') }} as our_value,
    try_cast(cells.pjm_number - cells.held_against as decimal(32, 9)) as difference,
    cells.item_key
from cells
left join stakes on cells.source_row = stakes.source_row
left join {{ ref('pjm_msrs', 'dim_accounts') }} as known on cells.customer_id = known.customer_id
