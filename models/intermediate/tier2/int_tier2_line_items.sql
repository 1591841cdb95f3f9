-- depends_on: {{ ref('pjm_msrs', 'int_tier2_result_issues') }}

with report_rows as ({{ rows_to_bill('tier2') }})

select
    report_rows.scenario,
    'LRTier2Cr' as report,
    report_rows.customer_id,
    report_rows.hour_id as period_id,
    report_rows.registration_id as item_id,
    hours.operating_date,
    -- Line 2360 = 2360.44 + 2360.46 + 2360.47
    2360 as line_item,
    cast(
        report_rows.dsr_srmcp_cr + report_rows.dsr_synch_res_loc_cr_cleared + report_rows.dsr_synch_res_loc_cr_added
        as decimal(38, 15)
    ) as amount
from report_rows
inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on report_rows.hour_id = hours.hour_id
