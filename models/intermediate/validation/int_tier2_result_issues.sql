{{ config(materialized='table', post_hook=refuse_errors()) }}

with assignments as ({{ usable('tier2_assignments') }}),

settled as (

    select * from {{ ref('pjm_msrs', 'int_tier2_credits') }}
    where scenario = 'inputs'

),

faults as (

    select
        assignments.source_file,
        assignments.source_line,
        settled.customer_id,
        hours.ept_hour_ending as period,
        case {{ when_too_long(['dsr_srmcp_cr', 'dsr_synch_res_loc_cr_cleared']) }} end as fault
    from settled
    inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on settled.hour_id = hours.hour_id
    inner join assignments
        on settled.hour_id = assignments.hour_id and settled.registration_id = assignments.registration_id

)

{{ result_errors('tier2_assignments') }}
