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

    select
        customer_id,
        month,
        column_number,
        is_monthly,
        report,
        min(operating_date) as first_date,
        min_by(file, operating_date) as first_file
    from amounts
    group by all

),

headers as (

    select
        source_file as file,
        list(column_number) as numbers
    from {{ ref('pjm_msrs', 'stg_other_columns') }}
    group by all

),

-- A column that a report only gained was zero on the days before.
column_days as (

    select
        customer_id,
        operating_date,
        column_number
    from amounts
    union distinct
    select
        customer_id,
        amounts.operating_date,
        month_columns.column_number
    from amounts
    inner join month_columns using (customer_id, month, report)
    inner join headers as older on amounts.file = older.file
    inner join headers as newer on month_columns.first_file = newer.file
    where amounts.operating_date < month_columns.first_date and list_has_all(newer.numbers, older.numbers)

),

-- The user's formula for a line holds only as far as each of its columns was downloaded.
stated_days as (

    select
        line_days.customer_id,
        line_days.line_item,
        line_days.operating_date,
        line_days.is_monthly,
        bool_and(month_columns.column_number is not null) as has_each_column,
        bool_and(line_days.is_monthly or coalesce(month_columns.is_monthly, true) or days.customer_id is not null)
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
    left join column_days as days
        on
            {{ same(['customer_id', 'operating_date'], 'line_days', 'days') }}
            and stated.column_number = days.column_number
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
