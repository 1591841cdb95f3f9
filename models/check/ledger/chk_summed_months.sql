{{ config(enabled=checking()) }}

with amounts as (

    select
        customer_id,
        operating_date,
        line_item,
        has_formula,
        amount as pjm_amount,
        amount as our_amount,
        amount as not_recomputed
    from {{ ref('pjm_msrs', 'chk_other_amounts') }}
    where download_rank = 1 and counts and not {{ is_column_of_the_five('column_number') }}

    union all by name
    select
        customer_id,
        operating_date,
        line_item,
        false as has_formula,
        0 as pjm_amount,
        our_amount - pjm_amount as our_amount,
        not_recomputed
    from {{ ref('pjm_msrs', 'chk_formula_amounts') }}

    union all by name
    select
        customer_id,
        operating_date,
        line_item,
        -billed as not_recomputed
    from {{ ref('pjm_msrs', 'chk_formula_days') }}
    where is_recomputed and line_item is not null

)

select
    customer_id,
    {{ month_start('operating_date') }} as month,
    line_item,
    bool_or(has_formula) as has_formula,
    {{ billed_sum('pjm_amount') }} as pjm_amount,
    {{ billed_sum('our_amount') }} as our_amount,
    abs({{ billed_sum('not_recomputed') }}) as not_recomputed
from amounts
group by all
