-- Where the totals were summed, an hour's charges make up its credits. Pennies are not forced to balance, so
-- each rounded amount may be half a cent off.
select
    hour_id,
    sum(base_dasr_charge) + sum(additional_dasr_charge) - sum(dasr_credit) as miss
from {{ ref('pjm_msrs', 'fct_dasr_hours') }}
where
    not (
        tot_pjm_base_adj_dasr_oblig_is_published
        or tot_pjm_additional_dasr_oblig_is_published
        or total_pjm_dasr_credits_is_published
    )
group by hour_id
having coalesce(abs(sum(base_dasr_charge) + sum(additional_dasr_charge) - sum(dasr_credit)) > count(*) * 0.01, true)
