{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with downloads as (

    select
        *,
        {{ month_start('operating_date') }} as month,
        amount - lag(amount) over (
            partition by report, customer_id, line_item, operating_date, is_monthly order by download_rank desc
        ) as moved
    from {{ ref('pjm_msrs', 'chk_printed_days') }}

),

versions as (

    select
        {{ line }},
        version_number,
        coalesce(sum(moved), 0) as moved,
        min(case when moved <> 0 then created_at end) as first_downloaded_at
    from downloads
    group by {{ line }}, version_number

),

steps as (

    select
        *,
        sum(moved) over (partition by {{ line }} order by version_number desc) - moved as moved_since,
        version_number > min(version_number) over (partition by {{ line }}) as is_later
    from versions

)

select
    {{ line }},
    version_number,
    first_downloaded_at,
    {{ cents('moved_since') }} as moved_since
from steps
where is_later and first_downloaded_at is not null
