{{ config(materialized='table', database=scratch_database()) }}

-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_dasr_input_issues') }}

with positions as (

    select * from {{ ref('pjm_msrs', 'int_dasr_positions') }}

),

downloads as ({{ usable('pjm_dasr_summary') }})

select
    'inputs' as origin,
    positions.customer_id,
    positions.hour_id,
    coalesce(downloads.source_row, -1) as market_id,
    positions.rt_load,
    positions.dasr_load_reconciliation_energy,
    positions.dasr_demand,
    positions.bilateral_dasr_sales,
    positions.bilateral_dasr_purchases,
    positions.cleared_dasr_mwh
from positions
left join downloads on positions.customer_id = downloads.customer_id and positions.hour_id = downloads.hour_id

union all
select
    'download' as origin,
    customer_id,
    hour_id,
    source_row as market_id,
    rt_load,
    dasr_load_reconciliation_energy,
    dasr_demand,
    bilateral_dasr_sales,
    bilateral_dasr_purchases,
    cleared_dasr_mwh
from downloads
