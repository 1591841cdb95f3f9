{{ config(enabled=checking()) }}

with account_names as (

    select * from {{ ref('pjm_msrs', 'chk_account_names') }}

),

titles as (

    select
        source_file as file,
        max(layout) as layout,
        max(title) as title,
        max(customer_name) as customer_name,
        max(customer_code) as customer_code,
        max(customer_id) as customer_id,
        min(first_date) as first_date,
        max(last_date) as last_date,
        max(coalesce(created_at, {{ utc_to_eastern('created_at_gmt') }})) as created_at,
        max(invoice_number) as invoice_number,
        max(due_date) as due_date,
        bool_or(is_export) as is_export
    from {{ ref('pjm_msrs', 'stg_download_titles') }}
    group by source_file

),

-- The names in customers come before those that the files give. A file that msrs exported may name its account
-- by its code.
known as (

    select
        customer_id,
        customer_name as spelling,
        case when file is null then 1 else 2 end as preference
    from account_names

    union distinct
    select
        customer_id,
        customer_code as spelling,
        3 as preference
    from account_names

),

matches as (

    select
        titles.file,
        known.customer_id,
        known.preference,
        rank() over (partition by titles.file order by known.preference) as place
    from titles
    inner join known
        on
            upper(replace(coalesce(titles.customer_code, titles.customer_name), ' ', ''))
            = upper(replace(known.spelling, ' ', ''))
    where titles.customer_id is null

),

matched as (

    select
        file,
        min(customer_id) as customer_id,
        count(distinct customer_id) as accounts_matched,
        min(preference) = 2 as is_guessed
    from matches
    where place = 1
    group by file

)

select
    titles.file,
    titles.layout,
    titles.title,
    coalesce(titles.customer_code, titles.customer_name) as account_as_titled,
    coalesce(titles.customer_id, case when matched.accounts_matched = 1 then matched.customer_id end) as customer_id,
    case when titles.customer_id is null then coalesce(matched.accounts_matched, 0) end as accounts_matched,
    titles.first_date,
    titles.last_date,
    titles.created_at,
    titles.invoice_number,
    titles.due_date,
    coalesce(titles.is_export, false) as is_export,
    coalesce(matched.is_guessed, false) as is_guessed
from titles
left join matched on titles.file = matched.file
