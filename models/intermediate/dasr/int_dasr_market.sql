select
    'inputs' as scenario,
    market.hour_id,
    settings.whole_market,
    market.dasrmcp,
    market.tot_pjm_clrd_base_dasr_mwh,
    market.tot_pjm_clrd_additional_dasr_mwh,
    market.total_pjm_rt_load as published_total_pjm_rt_load,
    market.tot_pjm_base_adj_dasr_oblig as published_tot_pjm_base_adj_dasr_oblig,
    market.total_pjm_dasr_demand_difference as published_total_pjm_dasr_demand_difference,
    market.tot_pjm_additional_dasr_oblig as published_tot_pjm_additional_dasr_oblig,
    market.total_pjm_dasr_credits as published_total_pjm_dasr_credits
from {{ ref('pjm_msrs', 'stg_dasr_market') }} as market
cross join {{ ref('pjm_msrs', 'int_dasr_settings') }} as settings
where {{ is_usable('dasr_market') }}
