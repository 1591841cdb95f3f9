{%- set report = ref('pjm_msrs', 'rpt_da_sync_reserve_credits') -%}
{%- set energy_value = in_units('da_sync_res_opp_cost + da_energy_offer_amt', 9) -%}

-- Each formula, restated from the row's own printed columns. The branch of 2366.15 is not one of them.
with schedules as ({{ usable('da_sync_schedules') }}),

branched as (

    select
        report.*,
        schedules.is_condenser,
        schedules.has_secondary_reserve
    from {{ report }} as report
    left join {{ ref('pjm_msrs', 'int_hours') }} as hours on report.gmt_hour_ending = hours.gmt_hour_ending
    left join schedules
        on hours.hour_id = schedules.hour_id and report.mrkt_resrc_id = schedules.mrkt_resrc_id

),

checked as (

    select
        case
            {{ expect_every_cell('pjm_da_sync_reserve_credits') }}
            {{ expect('resrc_own_share', 'resrc_own_share > 0 and resrc_own_share <= 1') }}
            {{ expect_ratio('da_srmcp_cr', 'da_srmcp', 'da_sync_self_mw + da_sync_pjm_mw', 1, (6, 3, 0), 9) }}
            {{ expect('da_sync_res_opp_cost', 'case
                when is_condenser then da_sync_res_opp_cost = da_cond_energy_cost + da_cond_startup_cost
                when has_secondary_reserve then %s = %s * %s
                else %s = %s * %s
            end' % (
                energy_value, in_units('da_lmp', 6), in_units('da_sync_pjm_mw', 3),
                energy_value, in_units('da_lmp', 6), in_units('da_lmp_des_mw - da_sched_energy_mw', 3)
            )) }}
        end as failing_column
    from branched

)

{{ failures(
    'pjm_da_sync_reserve_credits',
    row_filter='da_srmcp_cr <> 0'
) }}
