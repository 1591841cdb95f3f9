{{ config(enabled=checking()) }}

-- The dollars of a row with no result are on trust, but were never among those recomputed.
with days as (

    select * from {{ ref('pjm_msrs', 'chk_trusted_days') }}
    union all by name
    select
        customer_id,
        line_item,
        operating_date,
        is_monthly,
        -not_recomputed as amount
    from {{ ref('pjm_msrs', 'chk_formula_amounts') }}

)

select
    customer_id,
    month,
    line_item,
    abs({{ billed_sum('if(len(trusted) = 0, 0, amount)') }}) as on_trust,
    bool_or(len(trusted) = 0 and amount <> 0) as has_verified
from days
inner join {{ ref('pjm_msrs', 'chk_compared_days') }} using (customer_id, line_item, operating_date, is_monthly)
group by all
