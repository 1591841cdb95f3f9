{{ config(enabled=checking()) }}

-- The first line's share is of the whole bill, with charges and credits alike and without their signs.
with bill as (

    select coalesce(sum(abs(coalesce(billed, 0) - billed_not_checked) + abs(billed_not_checked)), 0) as dollars
    from {{ ref('pjm_msrs', 'fct_bill_tie_out') }}

)

select bill.dollars
from {{ ref('pjm_msrs', 'fct_verdict') }} as verdict
cross join bill
where verdict.recomputed + verdict.summed + verdict.not_checked <> bill.dollars

-- One share of a line is what the others leave, so they would add up even if one were below zero.
union all
select least(share_recomputed, share_summed, share_not_checked) as dollars
from {{ ref('pjm_msrs', 'chk_line_outcomes') }}
where dollars < 0
