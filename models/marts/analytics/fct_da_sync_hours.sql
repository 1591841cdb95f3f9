-- depends_on: {{ ref('pjm_msrs', 'int_da_sync_result_issues') }}

with settled as ({{ our_rows('da_sync') }})

select
    settled.customer_id,
    settled.customer_code,
    hours.hour_id,
    hours.utc_start,
    hours.utc_end,
    hours.operating_date,
    hours.hour_ending,
    hours.month,
    hours.ept_hour_ending,
    hours.gmt_hour_ending,
    settled.mrkt_resrc_id,
    settled.mrkt_resrc_name,
    settled.mrkt_resrc_type,
    settled.resrc_own_share,
    settled.subzone,
    settled.da_srmcp,
    settled.da_sync_self_mw,
    settled.da_sync_pjm_mw,
    settled.da_srmcp_cr,
    settled.da_lmp,
    settled.da_lmp_des_mw,
    settled.da_sched_energy_mw,
    settled.da_sync_offer_amt,
    settled.da_energy_offer_amt,
    settled.da_cond_energy_mw,
    settled.da_cond_energy_cost,
    settled.da_cond_startup_cost,
    settled.da_sync_res_opp_cost,
    settled.opportunity_cost_branch,
    coalesce(billed.amount, 0) as owned_da_srmcp_cr,
    {{ multiply('settled.da_sync_res_opp_cost', 'settled.resrc_own_share', places=(9, 6), scale=15) }}
        as owned_da_sync_res_opp_cost,
    settled.is_on_report as is_reported,
    settled.version
from settled
inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on settled.hour_id = hours.hour_id
left join {{ ref('pjm_msrs', 'int_da_sync_line_items') }} as billed
    on
        settled.scenario = billed.scenario
        and settled.customer_id = billed.customer_id
        and settled.hour_id = billed.period_id
        and settled.mrkt_resrc_id = billed.item_id
