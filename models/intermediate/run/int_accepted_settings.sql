{{ config(materialized='table') }}

-- Every formula reads its settings from here, so that none runs on inputs with an error.
with verdict as (

    {{ refusal(ref('pjm_msrs', 'int_input_issues')) }}

)

select
    settings.label,
    settings.whole_market,
    settings.is_check,
    settings.has_inputs,
    settings.tolerance,
    verdict.is_accepted
from {{ ref('pjm_msrs', 'int_settings') }} as settings
cross join verdict
