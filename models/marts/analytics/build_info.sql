{{ config(materialized='table') }}

-- Every mart that spans the subjects reads this, so none is built once any subject is refused.
-- depends_on: {{ ref('pjm_msrs', 'input_issues') }}

with subjects as (

    {% for subject in subjects_with('sums_accounts') -%}
        select whole_market from {{ ref('pjm_msrs', 'int_%s_settings' % subject) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

verdict as (

    select bool_and(whole_market) as whole_market from subjects

)

select
    settings.label,
    verdict.whole_market,
    settings.is_check,
    settings.has_inputs,
    settings.tolerance,
    true as is_accepted
from {{ ref('pjm_msrs', 'int_settings') }} as settings
cross join verdict
