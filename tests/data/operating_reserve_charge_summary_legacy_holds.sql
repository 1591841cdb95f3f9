-- Each formula, restated from the row's own printed columns.
with checked as (

    select
        case
            {{ expect_every_cell('pjm_operating_reserve_charge_summary_legacy') }}
            {{ expect_rounded('da_opres_charge
                = total_pjm_da_opres_credit * (da_load + da_opres_exports) / total_pjm_da_load_plus_exports') }}
        end as failing_column
    from {{ ref('pjm_msrs', 'rpt_operating_reserve_charge_summary_legacy') }}

)

{{ failures('pjm_operating_reserve_charge_summary_legacy', row_filter="date < date '2008-12-01'") }}
