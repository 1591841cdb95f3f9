with balancing as ({{ usable('balancing_charges') }}),

legacy as ({{ usable('legacy_balancing_charges') }}),

customers as ({{ usable('customers') }}),

current_downloads as ({{ usable('pjm_operating_reserve_charge_summary') }}),

legacy_downloads as ({{ usable('pjm_operating_reserve_charge_summary_legacy') }}),

regional_charges as (

    {% for origin, rows in [('inputs', 'balancing'), ('download', ref('pjm_msrs', 'int_opres_regional_charges'))] -%}
        select
            '{{ origin }}' as origin,
            customer_id,
            date,
            -- Bal Operating Reserve for Reliability Charge (1375.36) = 1375.41 + 1375.45 + 1375.49
            rto_reliability_charge + east_reliability_charge + west_reliability_charge as for_reliability,
            -- Bal Operating Reserve for Deviations Charge (1375.37) = 1375.53 + 1375.57 + 1375.61
            rto_deviations_charge + east_deviations_charge + west_deviations_charge as for_deviations
        from {{ rows }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

-- A download's two balancing charges are summed again where the regional report was downloaded too.
downloaded as (

    select
        printed.customer_id,
        printed.date,
        coalesce(regional.for_reliability, printed.bal_opres_for_rel_charge) as for_reliability,
        coalesce(regional.for_deviations, printed.bal_opres_for_dev_charge) as for_deviations,
        printed.bal_opres_local_constraint_charge
    from current_downloads as printed
    left join regional_charges as regional
        on regional.origin = 'download' and printed.customer_id = regional.customer_id and printed.date = regional.date

),

-- Only PJM can know these charges. Where the inputs have no file of them, ours are those of the downloads.
present_layout as (

    select
        'inputs' as origin,
        balancing.customer_id,
        balancing.date,
        regional.for_reliability,
        regional.for_deviations,
        balancing.bal_opres_local_constraint_charge
    from balancing
    inner join regional_charges as regional
        on
            regional.origin = 'inputs'
            and balancing.customer_id = regional.customer_id
            and balancing.date = regional.date

    union all
    select
        'inputs' as origin,
        downloaded.*
    from downloaded
    inner join customers on downloaded.customer_id = customers.customer_id
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where settings.has_inputs and {{ is_absent('balancing_charges') }}

    union all
    select
        'download' as origin,
        downloaded.*
    from downloaded

),

{%- set passed_through = [
    'customer_id', 'date', 'bal_opres_local_constraint_charge', 'total_pjm_bal_opres_credit', 'generator_deviation',
    'injection_deviation', 'withdrawal_deviation', 'total_pjm_deviations', 'bal_opres_charge'
] %}

earlier_layout as (

    select
        'inputs' as origin,
        {{ passed_through | join(', ') }}
    from legacy

    union all
    select
        'inputs' as origin,
        legacy_downloads.{{ passed_through | join(', legacy_downloads.') }}
    from legacy_downloads
    inner join customers on legacy_downloads.customer_id = customers.customer_id
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where settings.has_inputs and {{ is_absent('legacy_balancing_charges') }}

    union all
    select
        'download' as origin,
        {{ passed_through | join(', ') }}
    from legacy_downloads

)

select
    origin,
    customer_id,
    date,
    for_reliability,
    for_deviations,
    bal_opres_local_constraint_charge,
    null as total_pjm_bal_opres_credit,
    null as generator_deviation,
    null as injection_deviation,
    null as withdrawal_deviation,
    null as total_pjm_deviations,
    null as legacy_bal_opres_charge
from present_layout

union all
select
    origin,
    customer_id,
    date,
    null as for_reliability,
    null as for_deviations,
    bal_opres_local_constraint_charge,
    total_pjm_bal_opres_credit,
    generator_deviation,
    injection_deviation,
    withdrawal_deviation,
    total_pjm_deviations,
    bal_opres_charge as legacy_bal_opres_charge
from earlier_layout
