{{ config(enabled=checking()) }}

with customers as ({{ usable('customers') }})

select
    cast(null as string) as file,
    customer_id,
    customer_code,
    customer_name
from customers

union all
select
    source_file as file,
    customer_id,
    customer_code,
    customer_name
from {{ ref('pjm_msrs', 'stg_download_titles') }}
where customer_id is not null
