{{ config(materialized='table', post_hook=refuse_errors()) }}

with settled as (

    select * from {{ ref('pjm_msrs', 'int_opres_charges') }}
    where origin = 'inputs' and has_totals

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

union all
{{ borrowed_market_rows('opres_market', 'settled', 'date') }}

union all
select
    'warning' as severity,
    'regional_charges_without_row' as kind,
    'downloads' as input_name,
    cast(null as string) as file,
    cast(null as bigint) as line,
    cast(null as string) as column_name,
    cast(null as string) as value,
    'The Regional Balancing report charges account ' || cast(regional.customer_id as string) || ' on '
    || {{ date_label('regional.date') }} || ', but ORCh has no row for that day. Ask PJM.' as message
from {{ ref('pjm_msrs', 'int_opres_regional_charges') }} as regional
left join {{ ref('pjm_msrs', 'int_opres_charges') }} as recomputed
    on
        recomputed.origin = 'download'
        and regional.customer_id = recomputed.customer_id
        and regional.date = recomputed.date
where
    recomputed.date is null
    and regional.rto_reliability_charge + regional.east_reliability_charge + regional.west_reliability_charge
    + regional.rto_deviations_charge + regional.east_deviations_charge + regional.west_deviations_charge <> 0
