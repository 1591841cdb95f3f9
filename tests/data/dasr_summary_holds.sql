-- Each formula, restated from the row's own printed columns.
with checked as (

    select
        case
            {{ expect_every_cell('pjm_dasr_summary') }}
            {{ expect(
                'dasr_demand_difference = greatest(rt_load + dasr_load_reconciliation_energy - dasr_demand, 0)'
            ) }}
            {{ expect_rounded('base_dasr_obligation = tot_pjm_clrd_base_dasr_mwh * rt_load / total_pjm_rt_load',
                where='total_pjm_dasr_demand_difference <> 0') }}
            {{ expect_rounded('base_dasr_obligation
                = (tot_pjm_clrd_base_dasr_mwh + tot_pjm_clrd_additional_dasr_mwh) * rt_load / total_pjm_rt_load',
                where='total_pjm_dasr_demand_difference = 0') }}
            {{ expect('adjusted_base_dasr_oblig
                = greatest(base_dasr_obligation + bilateral_dasr_sales - bilateral_dasr_purchases, 0)') }}
            {{ expect_rounded('additional_dasr_obligation
                = tot_pjm_clrd_additional_dasr_mwh * dasr_demand_difference / total_pjm_dasr_demand_difference',
                where='total_pjm_dasr_demand_difference <> 0') }}
            {{ expect('additional_dasr_obligation = 0', where='total_pjm_dasr_demand_difference = 0') }}
            {{ expect_rounded('base_dasr_charge = total_pjm_dasr_credits * adjusted_base_dasr_oblig
                / (tot_pjm_base_adj_dasr_oblig + tot_pjm_additional_dasr_oblig)') }}
            {{ expect_rounded('additional_dasr_charge = total_pjm_dasr_credits * additional_dasr_obligation
                / (tot_pjm_base_adj_dasr_oblig + tot_pjm_additional_dasr_oblig)') }}
            {{ expect_rounded('dasr_credit = dasrmcp * cleared_dasr_mwh') }}
        end as failing_column
    from {{ ref('pjm_msrs', 'rpt_dasr_summary') }}

)

{{ failures(
    'pjm_dasr_summary',
    row_filter='base_dasr_charge <> 0 or additional_dasr_charge <> 0 or dasr_credit <> 0
    or dasr_load_reconciliation_energy <> 0'
) }}
