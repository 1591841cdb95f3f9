{{ config(enabled=checking()) }}

with days as (

    select
        source_file,
        customer_id,
        date,
        version,
        min(source_line) as source_line,
        count(*) as row_count
    from {{ ref('pjm_msrs', 'stg_other_rows') }}
    group by source_file, customer_id, date, version

)

-- A report with no ID column belongs to the account that its title names.
select
    titles.title as report,
    titles.layout = 'other_monthly' as is_monthly,
    days.source_file,
    days.source_line,
    coalesce(days.customer_id, titles.customer_id) as customer_id,
    days.date as operating_date,
    days.version,
    days.row_count
from days
inner join {{ ref('pjm_msrs', 'chk_file_titles') }} as titles on days.source_file = titles.file
