{{ config(enabled=checking(), database=scratch_database()) }}

with market as (

    select
        *,
        -- The additional reserve is in the base pool only while 1365.24 is 0.
        case
            when unmoved_demand_difference <> 0 and published_total_pjm_dasr_demand_difference = 0
                then tot_pjm_clrd_additional_dasr_mwh
            when unmoved_demand_difference = 0 and published_total_pjm_dasr_demand_difference <> 0
                then -tot_pjm_clrd_additional_dasr_mwh
            else 0
        end as into_base_pool
    from {{ ref('pjm_msrs', 'chk_dasr_load_totals') }}

),

each_side as (

    select
        obligations.*,
        market.is_complete
    from {{ ref('pjm_msrs', 'int_dasr_obligations') }} as obligations
    inner join market on {{ same(['scenario', 'customer_id', 'hour_id'], 'obligations', 'market') }}

),

ours_less_pjms as (

    {{ ours_less_pjms('dasr', 'each_side', {
        'in_floor':
            'adjusted_base_dasr_oblig - (base_dasr_obligation + bilateral_dasr_sales - bilateral_dasr_purchases)',
        'in_credit': 'dasr_credit'
    }, 'is_complete') }}

)

select
    market.{{ all_but([
        'published_tot_pjm_base_adj_dasr_oblig', 'published_tot_pjm_additional_dasr_oblig',
        'published_total_pjm_dasr_credits', 'printed_tot_pjm_base_adj_dasr_oblig',
        'printed_tot_pjm_additional_dasr_oblig', 'printed_total_pjm_dasr_credits',
        'unmoved_demand_difference', 'into_base_pool', 'is_complete'
    ]) }},
    -- 1365.18 moves with the base pool, and with what the floor of 1365.17 adds to our accounts.
    {{ moved_total(
        'tot_pjm_base_adj_dasr_oblig', 'into_base_pool + coalesce(cast(ours_less_pjms.in_floor as decimal(28, 9)), 0)'
    ) }},
    -- 1365.26 is 0 if 1365.24 reaches zero, and 1365.21 if it leaves zero
    {{ moved_total('tot_pjm_additional_dasr_oblig', 'case
        when into_base_pool > 0 then -published_tot_pjm_additional_dasr_oblig
        when into_base_pool < 0 then tot_pjm_clrd_additional_dasr_mwh - published_tot_pjm_additional_dasr_oblig
    end') }},
    -- 1365.19 moves by our 2365.20 less PJM's
    {{ moved_total('total_pjm_dasr_credits', 'ours_less_pjms.in_credit') }}
from market
left join ours_less_pjms on market.hour_id = ours_less_pjms.hour_id
-- A presumed row has done its work, and is given no charges.
where market.scenario <> 'presumed'
