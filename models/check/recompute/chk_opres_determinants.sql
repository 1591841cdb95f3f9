{{ config(enabled=checking()) }}

{%- set total = 'total_pjm_da_load_plus_exports' %}
{%- set regional = [
    'east_reliability_charge', 'west_reliability_charge', 'east_deviations_charge', 'west_deviations_charge'
] %}
{%- set legacy = [
    'total_pjm_bal_opres_credit', 'generator_deviation', 'injection_deviation', 'withdrawal_deviation',
    'total_pjm_deviations'
] %}
{%- set charges = ['rto_reliability_charge', 'rto_deviations_charge', 'bal_opres_local_constraint_charge',
    'legacy_bal_opres_charge'] + regional + legacy %}
{%- set day = 'customer_id, date, total_pjm_da_opres_credit, da_load, da_opres_exports' %}

-- depends_on: {{ ref('pjm_msrs', 'chk_download_issues') }}

-- ORCh prints only the two sums of the six regional charges. Without the regional report, each sum stands as one part.
with customers as ({{ usable('customers') }}),

market as ({{ usable('opres_market') }}),

printed as (

    select
        {{ day }},
        downloads.{{ total }},
        coalesce(regional.rto_reliability_charge, downloads.bal_opres_for_rel_charge) as rto_reliability_charge,
        coalesce(regional.rto_deviations_charge, downloads.bal_opres_for_dev_charge) as rto_deviations_charge,
        downloads.bal_opres_local_constraint_charge,
        null as legacy_bal_opres_charge,
        {%- for name in regional %}
            coalesce(regional.{{ name }}, 0) as {{ name }},
        {%- endfor %}
        null as {{ legacy | join(', null as ') }},
        {{ is_absent('balancing_charges') }} as lends_charges
    from ({{ usable('pjm_operating_reserve_charge_summary') }}) as downloads
    left join {{ ref('pjm_msrs', 'chk_opres_regional_charges') }} as regional using (customer_id, date)

    union all
    select
        {{ day }},
        {{ total }},
        null as rto_reliability_charge,
        null as rto_deviations_charge,
        bal_opres_local_constraint_charge,
        bal_opres_charge as legacy_bal_opres_charge,
        null as {{ regional | join(', null as ') }},
        {{ legacy | join(', ') }},
        {{ is_absent('legacy_balancing_charges') }} as lends_charges
    from ({{ usable('pjm_operating_reserve_charge_summary_legacy') }}) as downloads

),

-- Only PJM can know the balancing charges. If the inputs have none at all, ours are those of the downloads.
lent as (

    select printed.*
    from printed
    inner join customers on printed.customer_id = customers.customer_id
    where printed.lends_charges and {{ is_compared("'ORCh'", 'printed.customer_id', 'printed.date') }}

),

charged as (

    select
        'inputs' as scenario,
        customer_id,
        date,
        settings.whole_market,
        market.total_pjm_da_opres_credit,
        market.{{ total }} as published_{{ total }},
        {%- for name in charges %}
            coalesce(lent.{{ name }}, own.{{ name }}, 0) as {{ name }},
        {%- endfor %}
        case when own.scenario is null then 0 else own.da_load end as da_load,
        case when own.scenario is null then 0 else own.da_opres_exports end as da_opres_exports
    from {{ ref('pjm_msrs', 'int_opres_determinants') }} as own
    full join lent using (customer_id, date)
    left join market using (date)
    cross join {{ ref('pjm_msrs', 'int_opres_settings') }} as settings

),

each_side as (

    select
        scenario,
        {{ day }},
        {{ charges | join(', ') }},
        whole_market,
        is_borrowed,
        published_{{ total }},
        printed_{{ total }}
    from ({{ borrowed('opres', 'charged', 'printed', ['total_pjm_da_opres_credit'], [total]) }}) as ours

    union all
    select
        'download' as scenario,
        {{ day }},
        {{ charges | join(', ') }},
        false as whole_market,
        false as is_borrowed,
        {{ total }} as published_{{ total }},
        null as printed_{{ total }}
    from printed

),

ours_less_pjms as (

    {{ ours_less_pjms(
        'opres', 'each_side', {'difference': 'da_load + da_opres_exports'},
        is_complete='da_load + da_opres_exports is not null'
    ) }}

)

select
    each_side.{{ all_but(['published_' ~ total, 'printed_' ~ total]) }},
    -- 1370.13 moves by our 3000.37 + 1370.12 less PJM's
    {{ moved_total(total, 'ours_less_pjms.difference') }},
    each_side.published_{{ total }} as unmoved_total,
    case when each_side.scenario = 'unpriced' then each_side.da_load + each_side.da_opres_exports end as unpriced_mwh
from each_side
left join ours_less_pjms on each_side.date = ours_less_pjms.date
