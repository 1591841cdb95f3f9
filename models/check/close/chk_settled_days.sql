{{ config(enabled=checking()) }}

{%- set column = 'report, customer_id, column_number' %}

with amounts as (

    select
        *,
        {{ month_start('operating_date') }} as month
    from {{ ref('pjm_msrs', 'chk_other_amounts') }}
    where download_rank = 1 and counts and not {{ is_line_of_the_five('line_item') }}

),

-- A line has the columns that it had in the account's last month with a download.
billed as (

    select distinct
        {{ column }},
        line_item,
        is_monthly,
        sign,
        condition_line
    from amounts
    qualify month = max(month) over (partition by customer_id, line_item)

),

parts as (

    select
        billed.*,
        days.operating_date,
        billed.sign * days.amount as amount,
        true as is_settled
    from {{ ref('pjm_msrs', 'chk_formula_days') }} as days
    inner join billed using ({{ column }})
    where not days.is_covered and coalesce(days.condition_line, 0) = coalesce(billed.condition_line, 0)

    union all by name
    select
        {{ column }},
        line_item,
        is_monthly,
        operating_date,
        amount,
        false as is_settled
    from amounts

)

-- A day is settled if each column of its line is, or was published.
select
    customer_id,
    {{ month_start('operating_date') }} as month,
    line_item,
    operating_date,
    is_monthly,
    cast(sum(amount) as decimal(38, 12)) as amount
from parts
group by customer_id, line_item, operating_date, is_monthly
having bool_or(is_settled) and count(amount) = count(*) and count(distinct column_number) >= (
    select count(distinct billed.column_number) from billed
    where {{ same(['customer_id', 'line_item', 'is_monthly'], 'billed', 'parts') }}
)
