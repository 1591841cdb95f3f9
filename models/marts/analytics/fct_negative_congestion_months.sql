-- depends_on: {{ ref('pjm_msrs', 'int_negative_congestion_result_issues') }}

select
    settled.customer_id,
    customers.customer_code,
    settled.month,
    settled.tot_neg_ex_cong,
    settled.mth_load_plus_exports,
    settled.mth_total_pjm_load_plus_exports,
    settled.da_opres_charge,
    settled.neg_cong_da_opres_ch,
    settled.mth_total_pjm_load_plus_exports_is_published,
    settled.days_with_totals,
    settled.is_estimate,
    settled.is_reported,
    settings.label as version
from {{ ref('pjm_msrs', 'int_negative_congestion_charges') }} as settled
inner join {{ ref('pjm_msrs', 'dim_accounts') }} as customers on settled.customer_id = customers.customer_id
cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
where settled.origin = 'inputs' and settled.has_totals
