{{ config(materialized='table') }}

with settled_hours as (

    {% for model in ['int_dasr_charges', 'int_da_sync_credits', 'int_tier2_credits'] -%}
        select distinct hour_id from {{ ref('pjm_msrs', model) }}
        where origin = 'inputs'
        {{ 'union distinct' if not loop.last }}
    {% endfor %}

),

months as (

    select hours.month
    from {{ ref('pjm_msrs', 'int_hours') }} as hours
    inner join settled_hours on hours.hour_id = settled_hours.hour_id
    union distinct
    select {{ month_start('date') }} as month
    from {{ ref('pjm_msrs', 'int_opres_charges') }}
    where origin = 'inputs'

)

select
    build_info.label,
    months.month
from months
cross join {{ ref('pjm_msrs', 'build_info') }} as build_info

union all
{{ run_table('kept_months') }}
