-- Where the total was summed, a day's charges make up its credit, to half a cent for each.
select
    operating_date,
    sum(da_opres_charge) - max(total_pjm_da_opres_credit) as miss
from {{ ref('pjm_msrs', 'fct_opres_days') }}
where not total_pjm_da_load_plus_exports_is_published
group by operating_date
having coalesce(abs(sum(da_opres_charge) - max(total_pjm_da_opres_credit)) > count(*) * 0.005, true)
