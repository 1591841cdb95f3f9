{%- set report = ref('pjm_msrs', 'rpt_dasr_summary') -%}
{%- set all_obligations = 'tot_pjm_base_adj_dasr_oblig + tot_pjm_additional_dasr_oblig' -%}

-- Each formula, restated from the row's own printed columns.
with checked as (

    select
        case
            {{ expect_every_cell('pjm_dasr_summary') }}
            {{ expect('dasr_demand_difference',
                'dasr_demand_difference = greatest(rt_load + dasr_load_reconciliation_energy - dasr_demand, 0)') }}
            {{ expect_ratio('base_dasr_obligation',
                'tot_pjm_clrd_base_dasr_mwh
                + case when total_pjm_dasr_demand_difference = 0 then tot_pjm_clrd_additional_dasr_mwh else 0 end',
                'rt_load', 'total_pjm_rt_load', (3, 6, 6), 9) }}
            {{ expect('adjusted_base_dasr_oblig',
                'adjusted_base_dasr_oblig
                = greatest(base_dasr_obligation + bilateral_dasr_sales - bilateral_dasr_purchases, 0)') }}
            {{ expect_ratio('additional_dasr_obligation',
                'case when total_pjm_dasr_demand_difference = 0 then 0 else tot_pjm_clrd_additional_dasr_mwh end',
                'dasr_demand_difference', 'total_pjm_dasr_demand_difference', (3, 6, 6), 6) }}
            {{ expect_ratio('base_dasr_charge',
                'total_pjm_dasr_credits', 'adjusted_base_dasr_oblig', all_obligations, (2, 9, 9), 2) }}
            {{ expect_ratio('additional_dasr_charge',
                'total_pjm_dasr_credits', 'additional_dasr_obligation', all_obligations, (2, 6, 9), 2) }}
            {{ expect_ratio('dasr_credit', 'dasrmcp', 'cleared_dasr_mwh', 1, (3, 3, 0), 2) }}
        end as failing_column
    from {{ report }}

)

{{ failures(
    'pjm_dasr_summary',
    row_filter='base_dasr_charge <> 0 or additional_dasr_charge <> 0 or dasr_credit <> 0
    or dasr_load_reconciliation_energy <> 0'
) }}
