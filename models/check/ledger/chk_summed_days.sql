{{ config(enabled=checking()) }}

{%- set day = 'customer_id, line_item, operating_date, is_monthly' %}

with amounts as (

    select
        *,
        {{ month_start('operating_date') }} as month
    from {{ ref('pjm_msrs', 'chk_other_amounts') }}
    where download_rank = 1 and counts

),

line_days as (

    select distinct
        {{ day }},
        month
    from amounts
    where is_stated

),

month_columns as (

    select distinct
        customer_id,
        month,
        column_number,
        is_monthly
    from amounts

),

-- The user's formula for a line holds only as far as each of its columns was downloaded.
stated_days as (

    select
        line_days.customer_id,
        line_days.line_item,
        line_days.operating_date,
        line_days.is_monthly,
        bool_and(month_columns.column_number is not null) as has_each_column,
        bool_and(line_days.is_monthly or coalesce(month_columns.is_monthly, true) or amounts.report is not null)
            as is_covered
    from line_days
    inner join {{ ref('pjm_msrs', 'chk_line_formulas') }} as stated
        on
            line_days.line_item = stated.line_item
            and line_days.operating_date between stated.first_date and stated.last_date
    left join month_columns
        on
            {{ same(['customer_id', 'month'], 'line_days', 'month_columns') }}
            and stated.column_number = month_columns.column_number
    left join amounts
        on
            {{ same(['customer_id', 'operating_date'], 'line_days', 'amounts') }}
            and stated.column_number = amounts.column_number
    group by all

),

-- On such a line our amount is what PJM printed, less what the formulas say that it printed too much.
parts as (

    select
        {{ day }},
        column_number,
        amount
    from amounts

    union all
    select
        {{ day }},
        null as column_number,
        our_amount - pjm_amount as amount
    from {{ ref('pjm_msrs', 'chk_formula_amounts') }}
    where is_stated and our_amount <> pjm_amount

)

select
    {{ day }},
    parts.column_number,
    sum(parts.amount) as amount,
    stated_days.has_each_column is not null as is_stated,
    coalesce(stated_days.has_each_column, false) as has_each_column,
    coalesce(stated_days.is_covered, true) as is_covered
from parts
left join stated_days using ({{ day }})
group by all
