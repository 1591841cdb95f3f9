with dasr as {{ streamed() }} (

    {{ each_origin(
        ['pjm_dasr_summary'], 'customer_id, hour_id, base_dasr_charge, additional_dasr_charge, dasr_credit'
    ) }}

),

da_sync as (

    {{ each_origin(
        ['pjm_da_sync_reserve_credits'], 'customer_id, hour_id, mrkt_resrc_id, da_srmcp_cr, resrc_own_share'
    ) }}

),

tier2 as (

    {{ each_origin(
        ['pjm_load_response_tier2_credits'],
        'customer_id, hour_id, registration_id, dsr_srmcp_cr, dsr_synch_res_loc_cr_cleared, dsr_synch_res_loc_cr_added'
    ) }}

),

opres as (

    {{ each_origin(
        ['pjm_operating_reserve_charge_summary', 'pjm_operating_reserve_charge_summary_legacy'],
        'customer_id, date, da_opres_charge, bal_opres_charge, bal_opres_local_constraint_charge'
    ) }}

),

congestion as (

    {{ each_origin(['pjm_da_negative_congestion_summary'], 'customer_id, month, neg_cong_da_opres_ch') }}

),

hourly as (

    select
        origin,
        'DASRChCr' as report,
        customer_id,
        hour_id,
        0 as item_id,
        1365 as line_item,
        cast(base_dasr_charge + additional_dasr_charge as decimal(38, 15)) as amount
    from dasr

    union all
    select
        origin,
        'DASRChCr' as report,
        customer_id,
        hour_id,
        0 as item_id,
        2365 as line_item,
        cast(dasr_credit as decimal(38, 15)) as amount
    from dasr

    -- Each owner's row has the full credit, so the share applies here.
    union all
    select
        origin,
        'DASyncCr' as report,
        customer_id,
        hour_id,
        cast(mrkt_resrc_id as bigint) as item_id,
        2366 as line_item,
        {{ multiply('da_srmcp_cr', 'resrc_own_share', places=(9, 6), scale=15) }} as amount
    from da_sync

    union all
    select
        origin,
        'LRTier2Cr' as report,
        customer_id,
        hour_id,
        registration_id as item_id,
        2360 as line_item,
        cast(dsr_srmcp_cr + dsr_synch_res_loc_cr_cleared + dsr_synch_res_loc_cr_added as decimal(38, 15)) as amount
    from tier2

),

daily as (

    select
        origin,
        'ORCh' as report,
        customer_id,
        date as period_date,
        date as operating_date,
        1370 as line_item,
        da_opres_charge as amount
    from opres

    union all
    select
        origin,
        'ORCh' as report,
        customer_id,
        date as period_date,
        date as operating_date,
        1375 as line_item,
        bal_opres_charge + bal_opres_local_constraint_charge as amount
    from opres

    -- 1370.01 is on this report too, and is counted from ORCh alone. The charge falls on the month's last day.
    union all
    select
        origin,
        'DaORCong' as report,
        customer_id,
        month as period_date,
        last_day(month) as operating_date,
        1370 as line_item,
        neg_cong_da_opres_ch as amount
    from congestion

)

select
    hourly.origin,
    hourly.report,
    hourly.customer_id,
    hourly.hour_id as period_id,
    hourly.item_id,
    hours.operating_date,
    hourly.line_item,
    hourly.amount
from hourly
inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on hourly.hour_id = hours.hour_id

union all
select
    origin,
    report,
    customer_id,
    {{ day_number('period_date') }} as period_id,
    0 as item_id,
    operating_date,
    line_item,
    cast(amount as decimal(38, 15)) as amount
from daily
