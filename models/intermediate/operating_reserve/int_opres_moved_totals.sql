with determinants as (

    select * from {{ ref('pjm_msrs', 'int_opres_determinants') }}

),

ours_less_pjms as (

    {{ ours_less_pjms('opres', 'determinants', 'da_load + da_opres_exports', 'date') }}

)

select
    determinants.*,
    -- PJM's total includes our accounts, so 1370.13 as PJM printed it moves by our 3000.37 + 1370.12 less PJM's
    {{ moved('determinants.found_total', 'ours_less_pjms.difference') }} as published_load_plus_exports
from determinants
left join ours_less_pjms on determinants.date = ours_less_pjms.date
