-- depends_on: {{ ref('pjm_msrs', 'int_dasr_input_issues') }}

with positions as (

    select * from {{ ref('pjm_msrs', 'int_dasr_positions') }}

),

settings as (

    select * from {{ ref('pjm_msrs', 'int_dasr_settings') }}

),

market as ({{ usable('dasr_market') }}),

downloads as ({{ usable('pjm_dasr_summary') }}),

downloaded_hours as (

    select
        hour_id,
        max(dasrmcp) as dasrmcp,
        max(tot_pjm_clrd_base_dasr_mwh) as tot_pjm_clrd_base_dasr_mwh,
        max(tot_pjm_clrd_additional_dasr_mwh) as tot_pjm_clrd_additional_dasr_mwh,
        max(total_pjm_rt_load) as total_pjm_rt_load,
        max(tot_pjm_base_adj_dasr_oblig) as tot_pjm_base_adj_dasr_oblig,
        max(total_pjm_dasr_demand_difference) as total_pjm_dasr_demand_difference,
        max(tot_pjm_additional_dasr_oblig) as tot_pjm_additional_dasr_oblig,
        max(total_pjm_dasr_credits) as total_pjm_dasr_credits
    from downloads
    group by hour_id

),

{%- set prices = ['dasrmcp', 'tot_pjm_clrd_base_dasr_mwh', 'tot_pjm_clrd_additional_dasr_mwh'] %}
{%- set totals = [
    'total_pjm_rt_load', 'tot_pjm_base_adj_dasr_oblig', 'total_pjm_dasr_demand_difference',
    'tot_pjm_additional_dasr_oblig', 'total_pjm_dasr_credits'
] %}

-- What the inputs leave out comes from the account's own download, or else from any for that hour.
-- In a whole market, a total that is not given stays null and is summed.
own_rows as (

    select
        positions.*,
        {% for name in prices -%}
            coalesce(market.{{ name }}, downloads.{{ name }}, downloaded_hours.{{ name }}) as {{ name }},
        {% endfor -%}
        {% for name in totals -%}
            coalesce(market.{{ name }}, case
                when not settings.whole_market then coalesce(downloads.{{ name }}, downloaded_hours.{{ name }})
            end) as {{ name }},
        {% endfor -%}
        settings.whole_market
    from positions
    cross join settings
    left join market on positions.hour_id = market.hour_id
    left join downloaded_hours on positions.hour_id = downloaded_hours.hour_id
    left join downloads on positions.customer_id = downloads.customer_id and positions.hour_id = downloads.hour_id

)

select
    'inputs' as origin,
    customer_id,
    hour_id,
    whole_market,
    {{ all_given(prices) }} and (whole_market or {{ all_given(totals) }}) as has_totals,
    rt_load,
    dasr_load_reconciliation_energy,
    dasr_demand,
    bilateral_dasr_sales,
    bilateral_dasr_purchases,
    cleared_dasr_mwh,
    dasrmcp,
    tot_pjm_clrd_base_dasr_mwh,
    tot_pjm_clrd_additional_dasr_mwh,
    total_pjm_rt_load as published_rt_load,
    tot_pjm_base_adj_dasr_oblig as published_base_oblig,
    total_pjm_dasr_demand_difference as published_demand_difference,
    tot_pjm_additional_dasr_oblig as published_additional_oblig,
    total_pjm_dasr_credits as published_credits
from own_rows

union all
select
    'download' as origin,
    customer_id,
    hour_id,
    false as whole_market,
    true as has_totals,
    rt_load,
    dasr_load_reconciliation_energy,
    dasr_demand,
    bilateral_dasr_sales,
    bilateral_dasr_purchases,
    cleared_dasr_mwh,
    dasrmcp,
    tot_pjm_clrd_base_dasr_mwh,
    tot_pjm_clrd_additional_dasr_mwh,
    total_pjm_rt_load as published_rt_load,
    tot_pjm_base_adj_dasr_oblig as published_base_oblig,
    total_pjm_dasr_demand_difference as published_demand_difference,
    tot_pjm_additional_dasr_oblig as published_additional_oblig,
    total_pjm_dasr_credits as published_credits
from downloads
