select
    customer_id,
    customer_code,
    month,
    tot_neg_ex_cong,
    mth_load_plus_exports,
    mth_total_pjm_load_plus_exports,
    da_opres_charge,
    neg_cong_da_opres_ch,
    version
from {{ ref('pjm_msrs', 'fct_negative_congestion_months') }}
where is_reported
