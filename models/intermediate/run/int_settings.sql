{{ config(materialized='table') }}

with command_line as (

    {{ run_table('settings') }}

),

-- With whole_market unset, only the sample may count as a market. It has all of its accounts and no other.
sample_accounts as (

    select
        count(*) = 8 and count(case
            when cast(customer_id as string) || customer_code in (
                '90101ALDER', '90102BIRCH', '90103CEDAR', '90104DOGWD',
                '90201ELMGEN', '90202FIRGEN', '90301GUMVRT', '90401HAZCSP'
            ) then 1
        end) = 8 and {{ project_name == 'pjm_msrs' }} as has_sample_accounts
    from {{ ref('pjm_msrs', 'stg_customers') }}

)

select
    coalesce(command_line.label, {{ text_literal(user_var('label', 'current')) }}) as label,
    coalesce(command_line.whole_market, {{ declared_whole_market() }}) as declared_whole_market,
    sample_accounts.has_sample_accounts,
    coalesce(command_line.is_check, false) as is_check,
    coalesce(command_line.has_inputs, true) as has_inputs,
    cast(coalesce(command_line.tolerance, 0.01) as decimal(22, 9)) as tolerance
from sample_accounts
left join command_line on true
