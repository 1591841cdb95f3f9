select
    customer_id,
    customer_code,
    operating_date as date,
    total_pjm_da_opres_credit,
    da_load,
    da_opres_exports,
    total_pjm_da_load_plus_exports,
    da_opres_charge,
    total_pjm_bal_opres_credit,
    generator_deviation,
    injection_deviation,
    withdrawal_deviation,
    total_pjm_deviations,
    bal_opres_charge,
    bal_opres_local_constraint_charge,
    version
from {{ ref('pjm_msrs', 'fct_opres_days') }}
where is_legacy
