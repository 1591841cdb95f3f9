{{ config(materialized='table') }}

-- Every report takes its Version from here, so that none is built when a result was refused.
with verdict as (

    {{ refusal(ref('pjm_msrs', 'input_issues')) }}

)

select
    settings.label,
    settings.whole_market,
    settings.is_check,
    settings.has_inputs,
    settings.tolerance,
    verdict.is_accepted
from {{ ref('pjm_msrs', 'int_accepted_settings') }} as settings
cross join verdict
