-- depends_on: {{ ref('pjm_msrs', 'int_opres_result_issues') }}

with settled as ({{ our_rows('opres') }})

select
    settled.customer_id,
    settled.customer_code,
    settled.date as operating_date,
    {{ month_start('settled.date') }} as month,
    settled.total_pjm_da_opres_credit,
    settled.da_load,
    settled.da_opres_exports,
    settled.total_pjm_da_load_plus_exports,
    settled.da_opres_charge,
    settled.bal_opres_for_rel_charge,
    settled.bal_opres_for_dev_charge,
    settled.bal_opres_charge,
    settled.bal_opres_local_constraint_charge,
    settled.is_legacy,
    case when settled.is_legacy then settled.total_pjm_bal_opres_credit end as total_pjm_bal_opres_credit,
    case when settled.is_legacy then settled.generator_deviation end as generator_deviation,
    case when settled.is_legacy then settled.injection_deviation end as injection_deviation,
    case when settled.is_legacy then settled.withdrawal_deviation end as withdrawal_deviation,
    case when settled.is_legacy then settled.total_pjm_deviations end as total_pjm_deviations,
    settled.total_pjm_da_load_plus_exports_is_published,
    settled.version
from settled
