-- depends_on: {{ ref('pjm_msrs', 'int_da_sync_result_issues') }}

with report_rows as ({{ rows_to_bill('da_sync') }})

select
    report_rows.scenario,
    'DASyncCr' as report,
    report_rows.customer_id,
    report_rows.hour_id as period_id,
    cast(report_rows.mrkt_resrc_id as bigint) as item_id,
    hours.operating_date,
    -- Line 2366 = 2366.13 * 4001.19, since each owner's row has the full credit
    2366 as line_item,
    {{ multiply('report_rows.da_srmcp_cr', 'report_rows.resrc_own_share', places=(9, 6), scale=15) }} as amount
from report_rows
inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on report_rows.hour_id = hours.hour_id
