with determinants as (

    select * from {{ ref('pjm_msrs', 'int_negative_congestion_determinants') }}

),

ours_less_pjms as (

    {{ ours_less_pjms('negative_congestion', 'determinants', 'mth_load_plus_exports', 'month') }}

)

select
    determinants.*,
    try_cast(case
        -- PJM's total includes our accounts, so 1370.15 as PJM printed it moves by our 1370.14 less PJM's
        when determinants.found_total_is_printed
            then {{ moved('determinants.found_total', 'ours_less_pjms.difference') }}
        -- Any other sum of 1370.13 moves as its days did
        else determinants.found_total + coalesce(determinants.days_moved_by, 0)
    end as decimal(22, 3)) as mth_total_pjm_load_plus_exports
from determinants
left join ours_less_pjms on determinants.month = ours_less_pjms.month
