{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

{%- set line = 'customer_id, month, line_item' %}

with published as (

    select
        {{ line }},
        operating_date,
        amount,
        if(is_from_bill, 'bill', 'report') as source
    from {{ ref('pjm_msrs', 'chk_published_days') }}
    where not is_monthly

),

accrued_days as (

    select
        *,
        {{ each_day('month', 'last_day(month)') }} as operating_date,
        false as is_monthly
    from {{ ref('pjm_msrs', 'chk_estimates') }}
    where not has_statement and method is not null

),

days as (

    select * from published
    union all by name
    select
        {{ line }},
        operating_date,
        settled.amount,
        if(settled.amount is null, 'estimate', 'inputs') as source,
        by_the_day
    from accrued_days
    anti join published using ({{ line }}, operating_date)
    left join {{ ref('pjm_msrs', 'chk_input_days') }} as settled using ({{ line }}, operating_date, is_monthly)
    where coalesce(settled.amount, by_the_day) is not null

),

running as (

    select
        *,
        sum(amount) over so_far as through,
        count(*) over so_far as nth,
        count(*) over part as day_count
    from days
    window
        part as (partition by {{ line }}, source = 'inputs', source = 'estimate'),
        so_far as (part order by operating_date)
    qualify max(abs(coalesce(amount, by_the_day))) over (partition by {{ line }}) > 0

),

-- A month is rounded once, so a day has the cents that it adds to the rounded sum so far.
{%- set cents_added %}
    if(
        source = 'estimate',
        {{ prorate('by_the_day', 'nth', 'day_count', (2, 0, 0), scale=2) }}
        - {{ prorate('by_the_day', 'nth - 1', 'day_count', (2, 0, 0), scale=2) }},
        round(through, 2) - round(through - amount, 2)
    )
{%- endset %}
rounded as (

    select
        *,
        operating_date as date,
        {{ cents(in_members_favour(cents_added, 'line_item')) }} as net_amount
    from running

),

costs as (

    select
        rounded.*,
        mwh,
        {{ prorate('net_amount', 1, 'nullif(mwh, 0)', places=(2, 0, 6), scale=6, digits=22) }} as per_mwh
    from rounded
    left join {{ ref('pjm_msrs', 'chk_daily_loads') }} using (customer_id, operating_date)

)

select {{ public_columns() }} from costs
{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
