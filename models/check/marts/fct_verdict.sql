{{ config(materialized='table') }}

{% if checking() -%}

with given as ({{ run_table('verdict_options') }}),

findings as (

    select
        count(case when is_outstanding then 1 end) as outstanding,
        sum(case when is_outstanding and not {{ is_credit('line_item') }} then amount end) as on_charges,
        sum(case when is_outstanding and {{ is_credit('line_item') }} then amount end) as on_credits,
        {%- for state in ['new', 'changed', 'open'] %}
        count(case when is_outstanding and state = '{{ state }}' then 1 end) as {{ state }}_findings,
        {%- endfor %}
        count(case when state = 'cleared' then 1 end) as cleared_findings,
        count(case when state <> 'cleared' and not is_outstanding then 1 end) as accepted_findings
    from {{ ref('pjm_msrs', 'chk_findings') }}

),

waiting as (

    select count(*) as waiting_findings from {{ ref('pjm_msrs', 'chk_tracked_findings') }}
    where state = 'kept'

),

cautions as (

    select
        count(case when is_outstanding then 1 end) as cautions,
        count(case when not is_outstanding then 1 end) as accepted_cautions,
        sum(case when is_outstanding then abs(amount) end) as in_cautions,
        bool_or(is_outstanding and (kind <> 'not_compared' or given.is_strict)) as fail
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
    case when findings.outstanding > 0 or cautions.fail then 1 else 0 end as exit_status,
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
cross join balances
cross join bill
cross join reach

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
