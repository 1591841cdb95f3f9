-- depends_on: {{ ref('pjm_msrs', 'int_tier2_result_issues') }}

with report_rows as (

    {{ each_origin('tier2', [
        'customer_id', 'hour_id', 'registration_id',
        'dsr_srmcp_cr', 'dsr_synch_res_loc_cr_cleared', 'dsr_synch_res_loc_cr_added'
    ]) }}

)

select
    report_rows.origin,
    report_rows.source_file,
    'LRTier2Cr' as report,
    report_rows.customer_id,
    report_rows.hour_id as period_id,
    report_rows.registration_id as item_id,
    hours.operating_date,
    -- Line 2360 = 2360.44 + 2360.46 + 2360.47
    2360 as line_item,
    cast(
        coalesce(report_rows.dsr_srmcp_cr, 0)
        + coalesce(report_rows.dsr_synch_res_loc_cr_cleared, 0)
        + coalesce(report_rows.dsr_synch_res_loc_cr_added, 0) as decimal(38, 15)
    ) as amount
from report_rows
inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on report_rows.hour_id = hours.hour_id
