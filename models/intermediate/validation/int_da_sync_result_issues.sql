{{ config(materialized='table', post_hook=refuse_errors()) }}

with schedules as ({{ usable('da_sync_schedules') }}),

settled as (

    select * from {{ ref('pjm_msrs', 'int_da_sync_credits') }}
    where scenario = 'inputs'

),

faults as (

    select
        schedules.source_file,
        schedules.source_line,
        settled.customer_id,
        hours.ept_hour_ending as period,
        case {{ when_too_long(['da_srmcp_cr', 'da_sync_res_opp_cost']) }} end as fault
    from settled
    inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on settled.hour_id = hours.hour_id
    inner join schedules on settled.hour_id = schedules.hour_id and settled.mrkt_resrc_id = schedules.mrkt_resrc_id

)

{{ result_errors('da_sync_schedules') }}
