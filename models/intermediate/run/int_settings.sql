{{ config(materialized='table') }}

with command_line as (

    {{ run_table('settings') }}

),

customers as (

    select * from {{ ref('pjm_msrs', 'stg_customers') }}

),

-- With whole_market unset, only the sample counts as a market: all of its accounts and no other,
-- and each of its load servers and reserve sellers still with rows.
sample_evidence as (

    select
        count(*) = 8 and count(case
            when cast(customer_id as string) || customer_code in (
                '90101ALDER', '90102BIRCH', '90103CEDAR', '90104DOGWD',
                '90201ELMGEN', '90202FIRGEN', '90301GUMVRT', '90401HAZCSP'
            ) then 1
        end) = 8 as holds
    from customers

    {% for name in ['rt_load', 'da_load'] -%}
        union all
        select count(distinct customer_id) = 4 as holds
        from {{ ref('pjm_msrs', 'stg_' ~ name) }}
        where customer_id between 90101 and 90104
    {% endfor %}
    union all
    select count(distinct customer_id) = 4 as holds
    from {{ ref('pjm_msrs', 'stg_dasr_awards') }}

),

sample_market as (

    select bool_and(holds) and {{ project_name == 'pjm_msrs' }} as is_sample
    from sample_evidence

)

select
    coalesce(command_line.label, {{ text_literal(var('label', 'current')) }}) as label,
    coalesce(command_line.whole_market, {{ declared_whole_market() }}, sample_market.is_sample) as whole_market,
    coalesce(command_line.is_check, false) as is_check,
    coalesce(command_line.has_inputs, true) as has_inputs,
    cast(coalesce(command_line.tolerance, 0.01) as decimal(22, 9)) as tolerance
from sample_market
left join command_line on true
