{{ config(enabled=checking(), database=scratch_database()) }}

{%- set quantities = [
    'rt_load', 'dasr_load_reconciliation_energy', 'dasr_demand', 'bilateral_dasr_sales', 'bilateral_dasr_purchases',
    'cleared_dasr_mwh'
] %}
{%- set prices = ['dasrmcp', 'tot_pjm_clrd_base_dasr_mwh', 'tot_pjm_clrd_additional_dasr_mwh'] %}
{%- set totals = [
    'total_pjm_rt_load', 'tot_pjm_base_adj_dasr_oblig', 'total_pjm_dasr_demand_difference',
    'tot_pjm_additional_dasr_oblig', 'total_pjm_dasr_credits'
] %}

-- depends_on: {{ ref('pjm_msrs', 'chk_download_issues') }}

with downloads as ({{ usable('pjm_dasr_summary') }}),

ours as not materialized (

    select
        determinants.*,
        settings.whole_market,
        market.* exclude (scenario, hour_id, whole_market)
    from {{ ref('pjm_msrs', 'int_dasr_determinants') }} as determinants
    left join {{ ref('pjm_msrs', 'int_dasr_market') }} as market on determinants.hour_id = market.hour_id
    cross join {{ ref('pjm_msrs', 'int_dasr_settings') }} as settings

),

first_rows as (

    select * from downloads
    where source_row in (
        select min(printed.source_row) from downloads as printed
        group by printed.hour_id
    )

),

-- PJM prints no row where every charge is 0. So a missing row shows that PJM had no load, or no demand difference,
-- only where that would have been charged for. Otherwise PJM is presumed to have had our figures.
pjms as (

    select
        'presumed' as scenario,
        ours.customer_id,
        ours.hour_id,
        case
            when first_rows.total_pjm_dasr_credits = 0 or ours.bilateral_dasr_purchases > ours.bilateral_dasr_sales
                then ours.rt_load
            else 0
        end as rt_load,
        0 as dasr_load_reconciliation_energy,
        case
            when first_rows.total_pjm_dasr_credits = 0 or first_rows.tot_pjm_clrd_additional_dasr_mwh = 0
                then ours.dasr_demand
            else try_cast(ceil(abs(ours.rt_load)) as decimal(22, 3))
        end as dasr_demand,
        ours.bilateral_dasr_sales,
        ours.bilateral_dasr_purchases,
        0 as cleared_dasr_mwh,
        first_rows.{{ (prices + totals) | join(', first_rows.') }},
        true as is_complete
    from ours
    inner join first_rows on ours.hour_id = first_rows.hour_id
    left join downloads on ours.customer_id = downloads.customer_id and ours.hour_id = downloads.hour_id
    where
        downloads.hour_id is null
        and ours.customer_id in (select covered.customer_id from {{ ref('pjm_msrs', 'chk_five_downloads') }} as covered)

    union all
    select
        'download' as scenario,
        customer_id,
        hour_id,
        {{ (quantities + prices + totals) | join(', ') }},
        {{ all_given(quantities + ['dasrmcp']) }} as is_complete
    from downloads

)

select
    scenario,
    customer_id,
    hour_id,
    {{ (quantities + prices) | join(', ') }},
    {%- for name in totals %}
        published_{{ name }},
        printed_{{ name }},
    {%- endfor %}
    whole_market,
    is_borrowed,
    true as is_complete,
    -- With no price, the credit is unknown. With a price and no totals, the charges are.
    case
        when scenario = 'unpriced'
            then case when dasrmcp is null then cleared_dasr_mwh when dasrmcp <> 0 then rt_load end
    end as unpriced_mwh
from ({{ borrowed('dasr', 'ours', 'downloads', prices, totals) }}) as priced

union all
select
    scenario,
    customer_id,
    hour_id,
    {{ (quantities + prices) | join(', ') }},
    {%- for name in totals %}
        {{ name }} as published_{{ name }},
        null as printed_{{ name }},
    {%- endfor %}
    false as whole_market,
    false as is_borrowed,
    is_complete,
    null as unpriced_mwh
from pjms
