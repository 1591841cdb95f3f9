{{ config(enabled=checking(), materialized='table') }}

with found as (

    select
        report,
        layout,
        customer_id,
        customer_code,
        period,
        period_id,
        nullif(item_id, 0) as item_id,
        line_item,
        cause,
        root_columns,
        amount,
        pjm_amount,
        our_amount,
        version as pjm_version,
        file,
        line,
        operating_date,
        cast(null as string) as item_key,
        cast(null as string) as root_names
    from {{ ref('pjm_msrs', 'chk_report_findings') }}

    union all
    select
        recomputed.report,
        recomputed.layout,
        recomputed.customer_id,
        known.customer_code,
        recomputed.period,
        recomputed.period_id,
        null as item_id,
        recomputed.line_item,
        recomputed.cause,
        recomputed.root_columns,
        recomputed.amount,
        recomputed.pjm_amount,
        recomputed.our_amount,
        recomputed.version as pjm_version,
        recomputed.file,
        recomputed.line,
        recomputed.operating_date,
        recomputed.item_key,
        recomputed.root_names
    from {{ ref('pjm_msrs', 'chk_formula_findings') }} as recomputed
    left join {{ ref('pjm_msrs', 'dim_accounts') }} as known on recomputed.customer_id = known.customer_id

)

select
    {{ finding_id() }} as finding_id,
    *
from found
