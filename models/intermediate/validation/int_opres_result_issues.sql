{{ config(materialized='table', post_hook=refuse_errors()) }}

with settled as (

    select * from {{ ref('pjm_msrs', 'int_opres_charges') }}
    where scenario = 'inputs'

),

market as ({{ usable('opres_market') }}),

judged as (

    select
        customer_id,
        date,
        case
            {{ when_zero_total(
                'total_pjm_da_load_plus_exports', 'total_pjm_da_load_plus_exports = 0 and da_opres_charge is null'
            ) }}
            {{ when_too_long(['da_load', 'da_opres_exports', 'da_opres_charge', 'bal_opres_charge']) }}
            {{ when_above('da_load + da_opres_exports', 'total_pjm_da_load_plus_exports', 'load_plus_exports') }}
        end as fault
    from settled

),

faults as (

    select
        judged.*,
        {{ date_label('judged.date') }} as period,
        market.source_file,
        market.source_line
    from judged
    left join market on judged.date = market.date

)

{{ result_errors('opres_market', ref('pjm_msrs', 'int_opres_settings')) }}
