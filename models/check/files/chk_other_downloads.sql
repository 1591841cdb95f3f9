{{ config(enabled=checking()) }}

{%- set day = 'report, customer_id, operating_date' %}

with downloads as (

    select
        *,
        count(*) over (partition by {{ day }}) > 1 as has_others
    from {{ ref('pjm_msrs', 'chk_downloads') }}
    where is_other

),

compared as (

    select * from downloads
    where has_others

),

contents as (

    select
        compared.file,
        compared.customer_id,
        compared.operating_date,
        coalesce(cast(min(staged.layout_id) as string), compared.file) as header_id,
        sum(md5_number_lower(staged.unversioned)) as digest
    from {{ ref('pjm_msrs', 'stg_other_rows') }} as staged
    inner join compared
        on
            staged.source_file = compared.file
            and staged.date = compared.operating_date
            and coalesce(staged.customer_id, compared.customer_id) = compared.customer_id
    group by compared.file, compared.customer_id, compared.operating_date

)

-- Most downloads repeat a day that others have, Version aside. Its rows are kept once, from the best of them.
select
    downloads.*,
    first_value(file) over (
        partition by {{ day }}, contents.header_id, contents.digest order by downloads.download_rank, file
    ) as content_file
from downloads
left join contents using (file, customer_id, operating_date)
