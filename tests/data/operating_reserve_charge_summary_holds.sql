-- Each formula, restated from the row's own printed columns.
with checked as (

    select
        case
            {{ expect_every_cell('pjm_operating_reserve_charge_summary') }}
            {{ expect_rounded('da_opres_charge
                = total_pjm_da_opres_credit * (da_load + da_opres_exports) / total_pjm_da_load_plus_exports') }}
            {{ expect('bal_opres_charge = bal_opres_for_rel_charge + bal_opres_for_dev_charge') }}
        end as failing_column
    from {{ ref('pjm_msrs', 'rpt_operating_reserve_charge_summary') }}

)

{{ failures('pjm_operating_reserve_charge_summary', row_filter="date >= date '2008-12-01'") }}
