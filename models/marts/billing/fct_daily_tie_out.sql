{{ config(materialized='table') }}

with statements as (

    select * from {{ ref('pjm_msrs', 'int_bills') }}
    where stands and not is_rival and not has_days

)

-- Once a statement holds a day, the statement is what is owed, and the day's difference only says where to look.
select
    days.customer_id,
    days.operating_date as date,
    days.line_item,
    days.billed,
    days.computed,
    cast(days.billed - days.computed as decimal(22, 2)) as difference,
    days.status,
    days.status = 'checked' and abs(days.billed - days.computed) > settings.tolerance and statements.file is null
        as is_variance,
    days.operating_date,
    {{ month_start('days.operating_date') }} as month,
    days.file
from {{ ref('pjm_msrs', 'int_tied_days') }} as days
cross join {{ ref('pjm_msrs', 'build_info') }} as settings
left join statements
    on
        days.customer_id = statements.customer_id
        and days.operating_date between statements.first_date and statements.last_date
where days.is_newest
