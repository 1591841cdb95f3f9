{{ config(materialized='table') }}

-- Every mart that spans the subjects reads this, so none is built once any subject is refused.
-- depends_on: {{ ref('pjm_msrs', 'input_issues') }}

select
    settings.label,
    {{ is_whole_market() }} as whole_market,
    settings.is_check,
    settings.has_inputs,
    settings.tolerance,
    true as is_accepted
from {{ ref('pjm_msrs', 'int_settings') }} as settings
