{#- The sample's accounts, each with its code and what it has in the market. -#}
{% macro sample_accounts() %}
    {{ return({
        90101: ['ALDER', 'load', 'reserve'], 90102: ['BIRCH', 'load'], 90103: ['CEDAR', 'load'],
        90104: ['DOGWD', 'load'], 90201: ['ELMGEN', 'reserve'], 90202: ['FIRGEN', 'reserve'],
        90301: ['GUMVRT'], 90401: ['HAZCSP', 'reserve']
    }) }}
{% endmacro %}


{#- An aggregate over the accounts: whether they are all of the sample's, and no other. -#}
{% macro is_the_sample() -%}
    count(*) = {{ sample_accounts() | length }} and count(case
        {%- for id, account in sample_accounts().items() %}
        when customer_id = {{ id }} and customer_code = '{{ account[0] }}' then 1
        {%- endfor %}
    end) = count(*) and {{ project_name == 'pjm_msrs' }}
{%- endmacro %}


{#- The sample is a whole market only while each of its accounts with load, or with reserve, still has rows. -#}
{% macro has_rows_of_sample(input_name, role) -%}
    {%- set ids = [] -%}
    {%- for id, account in sample_accounts().items() if role in account %}{% do ids.append(id) %}{% endfor -%}
    (
        select count(distinct staged.customer_id) from {{ ref('pjm_msrs', 'stg_' ~ input_name) }} as staged
        where staged.customer_id in ({{ ids | join(', ') }})
    ) = {{ ids | length }}
{%- endmacro %}
