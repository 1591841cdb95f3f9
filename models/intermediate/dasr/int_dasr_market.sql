{{ config(materialized='table') }}

{%- set prices = ['dasrmcp', 'tot_pjm_clrd_base_dasr_mwh', 'tot_pjm_clrd_additional_dasr_mwh'] %}
{%- set totals = [
    'total_pjm_rt_load', 'tot_pjm_base_adj_dasr_oblig', 'total_pjm_dasr_demand_difference',
    'tot_pjm_additional_dasr_oblig', 'total_pjm_dasr_credits'
] %}

with needed as (

    select distinct
        determinants.origin,
        determinants.hour_id,
        determinants.market_id,
        determinants.origin = 'inputs' and settings.whole_market as whole_market
    from {{ ref('pjm_msrs', 'int_dasr_demand_differences') }} as determinants
    cross join {{ ref('pjm_msrs', 'int_dasr_settings') }} as settings

),

given as ({{ usable('dasr_market') }}),

downloads as ({{ usable('pjm_dasr_summary') }}),

downloaded_hours as (

    select
        {% for name in prices + totals -%}
            max({{ name }}) as {{ name }},
        {% endfor -%}
        hour_id
    from downloads
    group by hour_id

),

-- What the inputs leave out comes from the account's own download, or else from any for that hour. In a whole
-- market, a total that is not given stays null and is summed. A download's row has its own figures alone.
found as (

    select
        {% for name in prices -%}
            coalesce(given.{{ name }}, downloads.{{ name }}, downloaded_hours.{{ name }}) as {{ name }},
        {% endfor -%}
        {% for name in totals -%}
            coalesce(given.{{ name }}, case
                when not needed.whole_market then coalesce(downloads.{{ name }}, downloaded_hours.{{ name }})
            end) as {{ name }},
            needed.origin = 'inputs' and coalesce(
                given.{{ name }} = coalesce(downloads.{{ name }}, downloaded_hours.{{ name }}), true
            ) as {{ name }}_is_printed,
        {% endfor -%}
        needed.*
    from needed
    left join downloads on needed.market_id = downloads.source_row
    left join given on needed.origin = 'inputs' and needed.hour_id = given.hour_id
    left join downloaded_hours on needed.origin = 'inputs' and needed.hour_id = downloaded_hours.hour_id

)

select
    origin,
    hour_id,
    market_id,
    whole_market,
    origin = 'download' or ({{ all_given(prices) }} and (whole_market or {{ all_given(totals) }})) as has_totals,
    dasrmcp,
    tot_pjm_clrd_base_dasr_mwh,
    tot_pjm_clrd_additional_dasr_mwh,
    {{ totals | join(',\n    ') }},
    {{ totals | join('_is_printed,\n    ') }}_is_printed
from found
