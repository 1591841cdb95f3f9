select
    customer_id,
    customer_code,
    operating_date as date,
    total_pjm_da_opres_credit,
    da_load,
    da_opres_exports,
    total_pjm_da_load_plus_exports,
    da_opres_charge,
    bal_opres_for_rel_charge,
    bal_opres_for_dev_charge,
    bal_opres_charge,
    bal_opres_local_constraint_charge,
    version
from {{ ref('pjm_msrs', 'fct_opres_days') }}
where not is_legacy
