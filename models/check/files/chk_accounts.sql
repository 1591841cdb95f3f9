{{ config(enabled=checking()) }}

with account_names as (

    select * from {{ ref('pjm_msrs', 'chk_account_names') }}

),

-- A file with several accounts does not say which of them its title names.
shared_files as (

    select file
    from account_names
    where file is not null
    group by file
    having count(distinct customer_id) > 1

),

-- What customers says comes first, and then the newest download.
named as (

    select
        account_names.customer_id,
        account_names.customer_code,
        case
            when account_names.file is null then account_names.customer_name
            when shared_files.file is null then nullif(account_names.customer_name, account_names.customer_code)
        end as customer_name,
        row_number() over (
            partition by account_names.customer_id
            order by account_names.file is null desc, titles.created_at desc nulls last, account_names.file asc
        ) as place
    from account_names
    left join shared_files on account_names.file = shared_files.file
    left join {{ ref('pjm_msrs', 'chk_file_titles') }} as titles on account_names.file = titles.file

    -- A download that is given as a relation may have no title.
    union all
    select distinct
        customer_id,
        customer_code,
        null as customer_name,
        2147483647 as place
    from ({{ usable_rows_of(checked_layouts(), 'customer_id, customer_code') }}) as printed

)

select
    customer_id,
    min_by(customer_code, case when customer_code is not null then place end) as customer_code,
    min_by(customer_name, case when customer_name is not null then place end) as customer_name
from named
group by customer_id
