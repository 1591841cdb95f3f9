-- Each formula, restated from the row's own printed columns. The branch of 2366.15 is not one of them.
with schedules as ({{ usable('da_sync_schedules') }}),

branched as (

    select
        report.*,
        schedules.is_condenser,
        schedules.has_secondary_reserve
    from {{ ref('pjm_msrs', 'rpt_da_sync_reserve_credits') }} as report
    left join {{ ref('pjm_msrs', 'int_hours') }} as hours on report.gmt_hour_ending = hours.gmt_hour_ending
    left join schedules
        on hours.hour_id = schedules.hour_id and report.mrkt_resrc_id = schedules.mrkt_resrc_id

),

checked as (

    select
        case
            {{ expect_every_cell('pjm_da_sync_reserve_credits') }}
            {{ expect('resrc_own_share > 0 and resrc_own_share <= 1') }}
            {{ expect_rounded('da_srmcp_cr = da_srmcp * (da_sync_self_mw + da_sync_pjm_mw)') }}
            {{ expect('da_sync_res_opp_cost = da_cond_energy_cost + da_cond_startup_cost', where='is_condenser') }}
            {{ expect_rounded('da_sync_res_opp_cost + da_energy_offer_amt = da_lmp * da_sync_pjm_mw',
                where='not is_condenser and has_secondary_reserve') }}
            {{ expect_rounded(
                'da_sync_res_opp_cost + da_energy_offer_amt = da_lmp * (da_lmp_des_mw - da_sched_energy_mw)',
                where='not coalesce(is_condenser or has_secondary_reserve, false)') }}
        end as failing_column
    from branched

)

{{ failures('pjm_da_sync_reserve_credits', row_filter='da_srmcp_cr <> 0') }}
