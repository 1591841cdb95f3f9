{{ config(enabled=checking(), post_hook=refuse_errors()) }}

with opres_days as (

    select * from {{ ref('pjm_msrs', 'int_opres_charges') }}

),

borrowed as (

    {% for name, subject in checked_subjects().items() -%}
        {%- set period = key_columns(name)[1] -%}
        select
            '{{ subject.market }}' as input_name,
            '{{ {'hour_id': 'hour', 'date': 'day', 'month': 'month'}[period] }}' as period,
            count(distinct {{ period }}) as period_count
        from {{ computed_in(subjects()[name].layouts[0]) }}
        where scenario = 'inputs' and is_borrowed
        union all
    {% endfor -%}
    {% for name, is_legacy in [('balancing_charges', 'false'), ('legacy_balancing_charges', 'true')] -%}
        select
            '{{ name }}' as input_name,
            'day' as period,
            count(distinct date) as period_count
        from opres_days
        where
            scenario = 'inputs'
            and is_legacy = {{ is_legacy }}
            and (bal_opres_charge <> 0 or bal_opres_local_constraint_charge <> 0)
            and {{ is_absent(name) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

)

select
    'warning' as severity,
    'market_rows_from_downloads' as kind,
    input_name,
    cast(null as string) as file,
    cast(null as bigint) as line,
    cast(null as string) as column_name,
    cast(null as string) as value,
    'This input lacks figures that only PJM can know, so those in the downloads were used for '
    || cast(period_count as string) || ' ' || period || case when period_count > 1 then 's.' else '.' end as message
from borrowed
where period_count > 0
