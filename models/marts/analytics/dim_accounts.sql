-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

{% if checking() -%}
    -- A check also knows the accounts that the downloads name.
    select * from {{ ref('pjm_msrs', 'chk_accounts') }}
{%- else -%}
    select
        customer_id,
        customer_code,
        customer_name
    from {{ ref('pjm_msrs', 'stg_customers') }}
    where {{ is_usable('customers') }}
{%- endif %}
