{{ config(materialized='table', post_hook=refuse_errors()) }}

with settled as (

    select * from {{ ref('pjm_msrs', 'int_opres_charges') }}
    where origin = 'inputs' and has_totals

),

market as ({{ usable('opres_market') }}),

borrowed_days as (

    select settled.date
    from settled
    left join market on settled.date = market.date
    where
        market.date is null
        or (settled.total_pjm_da_load_plus_exports_is_published and market.total_pjm_da_load_plus_exports is null)

),

{% for name, table, is_legacy in [
    ('borrowed_charges', 'balancing_charges', false), ('borrowed_legacy_charges', 'legacy_balancing_charges', true)
] -%}
    {{ name }} as (

        select date
        from settled
        where
            is_legacy = {{ is_legacy | lower }}
            and (bal_opres_charge <> 0 or bal_opres_local_constraint_charge <> 0)
            and {{ is_absent(table) }}

    ),

{% endfor -%}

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
{{ taken_on_trust('opres_market', 'borrowed_days', 'date') }}

union all
{{ taken_on_trust('balancing_charges', 'borrowed_charges', 'date') }}

union all
{{ taken_on_trust('legacy_balancing_charges', 'borrowed_legacy_charges', 'date') }}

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
