{{ config(enabled=checking()) }}

-- A day's load is the one that PJM printed, or else ours. A download with no row for the day has none.
with known as (

    select
        customer_id,
        date as operating_date,
        da_load as mwh,
        case when scenario = 'download' then 1 else 2 end as preference
    from {{ ref('pjm_msrs', 'int_opres_charges') }}
    where da_load is not null

    union all
    select
        customer_id,
        operating_date,
        0 as mwh,
        3 as preference
    from {{ ref('pjm_msrs', 'chk_five_downloads') }}
    where report = 'ORCh'

)

select
    customer_id,
    operating_date,
    {{ month_start('operating_date') }} as month,
    min_by(mwh, preference) as mwh
from known
group by customer_id, operating_date
