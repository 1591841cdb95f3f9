{{ config(materialized='table', post_hook=refuse_errors()) }}

with settled as (

    select * from {{ ref('pjm_msrs', 'int_dasr_charges') }}
    where scenario = 'inputs'

),

market as ({{ usable('dasr_market') }}),

judged as (

    select
        customer_id,
        hour_id,
        case
            {{ when_zero_total('total_pjm_rt_load', 'total_pjm_rt_load = 0 and base_dasr_obligation is null') }}
            {{ when_zero_total(
                'tot_pjm_base_adj_dasr_oblig',
                'base_dasr_charge is null and tot_pjm_base_adj_dasr_oblig + tot_pjm_additional_dasr_oblig = 0'
            ) }}
            {{ when_too_long([
                'dasr_demand', 'bilateral_dasr_sales', 'bilateral_dasr_purchases', 'cleared_dasr_mwh',
                'dasr_demand_difference', 'base_dasr_obligation', 'adjusted_base_dasr_oblig',
                'additional_dasr_obligation', 'dasr_credit', 'base_dasr_charge', 'additional_dasr_charge'
            ]) }}
            {{ when_above('dasr_demand_difference', 'total_pjm_dasr_demand_difference') }}
            {{ when_above('adjusted_base_dasr_oblig', 'tot_pjm_base_adj_dasr_oblig') }}
            {{ when_above('additional_dasr_obligation', 'tot_pjm_additional_dasr_oblig') }}
            {{ when_above('dasr_credit', 'total_pjm_dasr_credits') }}
        end as fault
    from settled

),

faults as (

    select
        judged.*,
        hours.ept_hour_ending as period,
        market.source_file,
        market.source_line
    from judged
    inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on judged.hour_id = hours.hour_id
    left join market on judged.hour_id = market.hour_id

)

{{ result_errors('dasr_market', ref('pjm_msrs', 'int_dasr_settings')) }}
