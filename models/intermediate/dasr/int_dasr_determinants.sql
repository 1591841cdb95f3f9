-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_dasr_input_issues') }}

with positions as (

    select * from {{ ref('pjm_msrs', 'int_dasr_positions') }}

),

compared as (

    select * from {{ ref('pjm_msrs', 'int_dasr_compared_hours') }}

),

downloads as ({{ usable('pjm_dasr_summary') }})

-- A sum weighted by `side` is our figure less PJM's, over the accounts that are compared.
select
    'inputs' as origin,
    positions.customer_id,
    positions.hour_id,
    coalesce(compared.own_row, -1) as market_id,
    case when compared.moves_totals then 1 else 0 end as side,
    positions.rt_load,
    positions.dasr_load_reconciliation_energy,
    positions.dasr_demand,
    positions.bilateral_dasr_sales,
    positions.bilateral_dasr_purchases,
    positions.cleared_dasr_mwh
from positions
left join compared on positions.customer_id = compared.customer_id and positions.hour_id = compared.hour_id

union all
select
    'download' as origin,
    downloads.customer_id,
    downloads.hour_id,
    downloads.source_row as market_id,
    case when compared.moves_totals then -1 else 0 end as side,
    downloads.rt_load,
    downloads.dasr_load_reconciliation_energy,
    downloads.dasr_demand,
    downloads.bilateral_dasr_sales,
    downloads.bilateral_dasr_purchases,
    downloads.cleared_dasr_mwh
from downloads
left join compared on downloads.source_row = compared.own_row

union all
select
    'presumed' as origin,
    customer_id,
    hour_id,
    market_id,
    -1 as side,
    rt_load,
    0 as dasr_load_reconciliation_energy,
    dasr_demand,
    bilateral_dasr_sales,
    bilateral_dasr_purchases,
    0 as cleared_dasr_mwh
from {{ ref('pjm_msrs', 'int_dasr_presumed_rows') }}
