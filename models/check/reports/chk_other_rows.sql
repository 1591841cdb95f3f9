{{ config(enabled=checking()) }}

-- A report with no ID column belongs to the account that its title names.
select
    titles.title as report,
    titles.layout = 'other_monthly' as is_monthly,
    staged.source_file as file,
    staged.source_line as line,
    coalesce(staged.customer_id, titles.customer_id) as customer_id,
    staged.date as operating_date,
    staged.period,
    staged.version,
    staged.cells,
    staged.figures,
    staged.source_row
from {{ ref('pjm_msrs', 'stg_other_rows') }} as staged
inner join {{ ref('pjm_msrs', 'chk_download_titles') }} as titles on staged.source_file = titles.file
