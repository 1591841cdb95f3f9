{{ config(materialized='table') }}

{% if checking() -%}

with statements as (

    select * from {{ ref('pjm_msrs', 'chk_bills') }}
    where stands and not is_rival and not has_days

)

-- Once a statement holds a day, the statement is what is owed, and the day's difference only says where to look.
select
    tied.customer_id,
    tied.operating_date as date,
    tied.line_item,
    tied.billed,
    tied.computed,
    cast(tied.billed - tied.computed as decimal(22, 2)) as difference,
    tied.status,
    tied.status = 'checked' and abs(tied.billed - tied.computed) > settings.tolerance and statements.file is null
        as is_variance,
    tied.operating_date,
    {{ month_start('tied.operating_date') }} as month,
    tied.file
from {{ ref('pjm_msrs', 'chk_tied_days') }} as tied
cross join {{ ref('pjm_msrs', 'build_info') }} as settings
left join statements
    on
        tied.customer_id = statements.customer_id
        and tied.operating_date between statements.first_date and statements.last_date
where tied.is_newest

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
