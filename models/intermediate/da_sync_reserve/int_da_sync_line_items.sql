-- depends_on: {{ ref('pjm_msrs', 'int_da_sync_result_issues') }}

with report_rows as (

    {{ each_origin('da_sync', ['customer_id', 'hour_id', 'mrkt_resrc_id', 'da_srmcp_cr', 'resrc_own_share']) }}

)

select
    report_rows.origin,
    report_rows.source_file,
    'DASyncCr' as report,
    report_rows.customer_id,
    report_rows.hour_id as period_id,
    cast(report_rows.mrkt_resrc_id as bigint) as item_id,
    hours.operating_date,
    -- Line 2366 = 2366.13 * 4001.19, since each owner's row has the full credit
    2366 as line_item,
    {{ multiply('coalesce(report_rows.da_srmcp_cr, 0)', 'report_rows.resrc_own_share', places=(9, 6), scale=15) }}
        as amount
from report_rows
inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on report_rows.hour_id = hours.hour_id
