{{ config(enabled=checking(), database=scratch_database()) }}

with determinants as (

    select * from {{ ref('pjm_msrs', 'chk_dasr_determinants') }}

),

each_side as (

    select
        differences.*,
        determinants.is_complete
    from {{ ref('pjm_msrs', 'int_dasr_demand_differences') }} as differences
    inner join determinants on {{ same(['scenario', 'customer_id', 'hour_id'], 'differences', 'determinants') }}

),

ours_less_pjms as (

    {{ ours_less_pjms(
        'dasr', 'each_side', {'in_load': 'rt_load', 'in_demand_difference': 'dasr_demand_difference'}, 'is_complete'
    ) }}

)

select
    determinants.{{ all_but([
        'rt_load', 'dasr_load_reconciliation_energy', 'dasr_demand', 'bilateral_dasr_sales', 'bilateral_dasr_purchases',
        'cleared_dasr_mwh', 'published_total_pjm_rt_load', 'printed_total_pjm_rt_load',
        'published_total_pjm_dasr_demand_difference', 'printed_total_pjm_dasr_demand_difference'
    ]) }},
    -- 1365.13 moves by our 1365.12 less PJM's
    {{ moved_total('total_pjm_rt_load', 'ours_less_pjms.in_load') }},
    -- 1365.24 moves by our 1365.23 less PJM's
    {{ moved_total('total_pjm_dasr_demand_difference', 'ours_less_pjms.in_demand_difference') }},
    determinants.published_total_pjm_dasr_demand_difference as unmoved_demand_difference
from determinants
left join ours_less_pjms on determinants.hour_id = ours_less_pjms.hour_id
