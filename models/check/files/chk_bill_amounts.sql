{{ config(enabled=checking()) }}

-- Charges are lines 1000 to 1999, and credits 2000 to 2999. One that stands in the other section moves the bill's
-- net total the other way, so it counts with its sign reversed.
with placed as (

    select
        *,
        coalesce(
            (section = 'credits' and line_item between 1000 and 1999)
            or (section = 'charges' and line_item between 2000 and 2999),
            false
        ) as is_misplaced
    from {{ ref('pjm_msrs', 'stg_bill_lines') }}
    where line_item is not null

)

select
    source_file as file,
    source_line as line,
    source_row,
    line_item,
    line_item_name,
    is_adjustment,
    source_month,
    date,
    case when is_misplaced then -amount else amount end as amount,
    case when {{ is_among_credits('section', 'line_item') }} then -amount else amount end as net_amount,
    is_misplaced
from placed
