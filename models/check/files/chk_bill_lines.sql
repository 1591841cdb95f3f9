{{ config(enabled=checking()) }}

with bills as (

    select * from {{ ref('pjm_msrs', 'chk_bills') }}
    where stands

),

tables as ({{ usable('bills') }}),

-- An adjustment belongs to its source month.
printed as (

    select
        bills.kind,
        bills.customer_id,
        bills.first_date,
        coalesce(staged.source_month, bills.month) as month,
        staged.line_item,
        staged.line_item_name,
        staged.is_adjustment or coalesce(staged.source_month <> bills.month, false) as is_adjustment,
        staged.amount,
        staged.net_amount,
        staged.is_misplaced,
        staged.file,
        staged.line,
        staged.source_row
    from {{ ref('pjm_msrs', 'chk_bill_amounts') }} as staged
    inner join bills on staged.file = bills.file
    where staged.date is null

    union all
    select
        bills.kind,
        bills.customer_id,
        bills.first_date,
        tables.month,
        tables.line_item,
        null as line_item_name,
        tables.adjusted_on is not null as is_adjustment,
        tables.amount,
        case when {{ is_credit('tables.line_item') }} then -1 else 1 end * tables.amount as net_amount,
        false as is_misplaced,
        tables.source_file as file,
        tables.source_line as line,
        tables.source_row
    from tables
    inner join bills
        on
            tables.customer_id = bills.customer_id
            and {{ month_start('coalesce(tables.adjusted_on, tables.month)') }} = bills.first_date
    where bills.kind = 'table'

),

{%- set key = 'customer_id, first_date, month, line_item, is_adjustment' %}

-- A bill may adjust one line of one month twice.
numbered as (

    select
        *,
        row_number() over (
            partition by {{ key }}, case when kind <> 'table' then file end order by file, source_row
        ) as occurrence
    from printed

)

select
    kind,
    customer_id,
    first_date,
    month,
    line_item,
    line_item_name,
    is_adjustment,
    occurrence,
    amount,
    net_amount,
    is_misplaced,
    file,
    line,
    row_number() over (partition by {{ key }}, occurrence order by file) > 1 as is_repeat
from numbered
