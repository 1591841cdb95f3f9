{{ config(materialized='table') }}

{% if checking() -%}

with given as ({{ run_table('verdict_options') }}),

findings as ({{ verdict_on_findings(ref('pjm_msrs', 'chk_findings')) }}),

waiting as (

    select count(*) as waiting_findings from {{ ref('pjm_msrs', 'chk_tracked_findings') }}
    where state = 'kept'

),

cautions as ({{ verdict_on_cautions(ref('pjm_msrs', 'chk_cautions')) }}),

failing as (

    select bool_or(is_outstanding and (kind <> 'not_compared' or given.is_strict)) as fail
    from {{ ref('pjm_msrs', 'chk_cautions') }}
    left join given on true

),

balances as (

    select
        sum(owed) as owed,
        sum(case when owed > 0 then owed end) as owed_by_pjm,
        min(case when owed > 0 then since end) as owed_since
    from {{ ref('pjm_msrs', 'chk_balances') }}

),

bill as (

    select
        sum(share_recomputed) as recomputed,
        sum(share_verified) as verified,
        sum(share_summed) as summed,
        sum(share_not_checked) as not_checked
    from {{ ref('pjm_msrs', 'chk_line_outcomes') }}

),

reach as (

    select max(last_date) as checked_through from {{ ref('pjm_msrs', 'chk_account_reach') }}

)

select
    case when findings.outstanding > 0 or failing.fail then 1 else 0 end as exit_status,
    reach.checked_through,
    {%- for name in ['outstanding', 'new_findings', 'changed_findings', 'open_findings', 'cleared_findings',
        'accepted_findings', 'waiting_findings'] %}
    cast({{ name }} as integer) as {{ name }},
    {%- endfor %}
    cast(cautions.cautions as integer) as cautions,
    {%- for name in ['on_charges', 'on_credits', 'in_cautions', 'owed', 'owed_by_pjm', 'recomputed', 'summed',
        'not_checked'] %}
    cast(coalesce({{ name }}, 0) as decimal(38, 2)) as {{ name }},
    {%- endfor %}
    balances.owed_since,
    cast(cautions.accepted_cautions as integer) as accepted_cautions,
    cast(coalesce(verified, 0) as decimal(38, 2)) as verified
from findings
cross join waiting
cross join cautions
cross join failing
cross join balances
cross join bill
cross join reach

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
