-- depends_on: {{ ref('pjm_msrs', 'int_negative_congestion_result_issues') }}

with settled as ({{ our_rows('negative_congestion') }})

select
    settled.customer_id,
    settled.customer_code,
    settled.month,
    settled.tot_neg_ex_cong,
    settled.mth_load_plus_exports,
    settled.mth_total_pjm_load_plus_exports,
    settled.da_opres_charge,
    settled.neg_cong_da_opres_ch,
    settled.mth_total_pjm_load_plus_exports_is_published,
    settled.days_with_totals,
    settled.is_estimate,
    settled.is_on_report as is_reported,
    settled.version
from settled
