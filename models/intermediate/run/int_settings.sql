{{ config(materialized='table') }}

{%- set is_check = checking() and any_given(checked_layouts() + ['download_titles']) %}
{%- set has_inputs = not is_check or uses_seeds() or any_given(settled_inputs()) %}

with command_line as (

    {{ run_table('settings') }}

),

-- With whole_market unset, only the sample may count as a market. It has all of its accounts and no other.
accounts as (

    select {{ is_the_sample() }} as has_sample_accounts
    from {{ ref('pjm_msrs', 'stg_customers') }}

)

select
    coalesce(command_line.label, {{ text_literal(user_var('label', 'current')) }}) as label,
    coalesce(command_line.whole_market, {{ declared_whole_market() }}) as declared_whole_market,
    accounts.has_sample_accounts,
    coalesce(command_line.is_check, {{ is_check | lower }}) as is_check,
    coalesce(command_line.has_inputs, {{ has_inputs | lower }}) as has_inputs,
    cast(coalesce(command_line.tolerance, 0.01) as decimal(22, 9)) as tolerance,
    coalesce(command_line.first_date, date '0001-01-01') as first_date,
    coalesce(command_line.last_date, date '9999-12-31') as last_date,
    command_line.checked_at
from accounts
left join command_line on true
