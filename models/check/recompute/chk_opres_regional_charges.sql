{{ config(enabled=checking()) }}

{%- set charges = {
    '1375.41': 'rto_reliability_charge', '1375.45': 'east_reliability_charge', '1375.49': 'west_reliability_charge',
    '1375.53': 'rto_deviations_charge', '1375.57': 'east_deviations_charge', '1375.61': 'west_deviations_charge'
} -%}

-- depends_on: {{ ref('pjm_msrs', 'chk_download_issues') }}

-- The Regional Balancing Operating Reserve Charge Summary is known by the numbers of its six charges.
with regional_files as (

    select source_file as file
    from {{ ref('pjm_msrs', 'stg_other_columns') }}
    where column_number in ('{{ charges | join("', '") }}')
    group by source_file
    having count(distinct column_number) = {{ charges | length }}

),

{%- set layout = 'pjm_operating_reserve_charge_summary' %}

orch as ({{ downloads_of(layout) }}),

standing as ({{ usable(layout) }}),

earlier as (

    select * from ({{ ranked_rows(layout) }}) as ranked
    where download_rank > 1

),

restated_days as (

    select distinct
        standing.customer_id,
        standing.date
    from standing
    inner join earlier on standing.customer_id = earlier.customer_id and standing.date = earlier.date
    where
        standing.bal_opres_for_rel_charge <> earlier.bal_opres_for_rel_charge
        or standing.bal_opres_for_dev_charge <> earlier.bal_opres_for_dev_charge

),

-- The regional report is used only with ORCh of the same Version. It is out of date if a later ORCh has restated
-- the balancing charges.
regional_days as (

    select
        regional.customer_id,
        regional.operating_date,
        min(regional.file) as file
    from {{ ref('pjm_msrs', 'chk_downloads') }} as regional
    inner join regional_files on regional.file = regional_files.file
    inner join orch
        on regional.customer_id = orch.customer_id and regional.operating_date = orch.operating_date
    left join restated_days
        on orch.customer_id = restated_days.customer_id and orch.operating_date = restated_days.date
    where
        regional.is_other
        and regional.download_rank = 1
        and orch.download_rank = 1
        and not regional.is_monthly
        and coalesce(regional.version_number = orch.version_number, true)
        and (restated_days.date is null or cast(regional.created_at as date) >= cast(orch.created_at as date))
    group by regional.customer_id, regional.operating_date

),

regional_rows as (

    select * from {{ ref('pjm_msrs', 'chk_other_rows') }}
    where file in (select regional_days.file from regional_days)

),

cells as ({{ other_cells('regional_rows') }})

select
    regional_days.customer_id,
    {% for number, name in charges.items() -%}
        try_cast(
            coalesce(sum(case when cells.column_number = '{{ number }}' then cells.number end), 0) as decimal(22, 2)
        ) as {{ name }},
    {% endfor -%}
    regional_days.operating_date as date
from regional_days
left join cells
    on
        regional_days.file = cells.file
        and regional_days.customer_id = cells.customer_id
        and regional_days.operating_date = cells.operating_date
group by regional_days.customer_id, regional_days.operating_date
