{{ config(enabled=checking()) }}

with kept as (

    select * from {{ ref('pjm_msrs', 'chk_other_downloads') }}
    where file = content_file

)

select
    kept.report,
    staged.layout_id,
    staged.period_kind,
    kept.customer_id,
    kept.operating_date,
    staged.period,
    staged.version,
    kept.file,
    staged.source_line as line,
    staged.source_row,
    staged.cells,
    staged.figures,
    case when kept.has_others then md5_number_lower(staged.unversioned) end as digest,
    kept.download_rank = 1 and not kept.is_rival as stands
from {{ ref('pjm_msrs', 'stg_other_rows') }} as staged
inner join kept
    on
        staged.source_file = kept.file
        and staged.date = kept.operating_date
        and coalesce(staged.customer_id, kept.customer_id) = kept.customer_id
