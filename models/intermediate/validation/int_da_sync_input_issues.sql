{{ config(materialized='table', post_hook=refuse_errors()) }}

with resources as ({{ usable('resources') }}),

owners as ({{ usable('resource_owners') }}),

prices as ({{ usable('da_sync_prices') }}),

schedules as (

    select
        given.*,
        hours.ept_hour_ending,
        hours.operating_date
    from ({{ usable('da_sync_schedules') }}) as given
    inner join {{ ref('pjm_msrs', 'int_hours') }} as hours on given.hour_id = hours.hour_id

),

rows_without_price as (

    select
        'da_sync_schedules' as input_name,
        schedules.source_file,
        schedules.source_line,
        'ept_hour_ending' as column_name,
        schedules.ept_hour_ending as value,
        'the price of ' || resources.subzone || ' at ' || schedules.ept_hour_ending as needed
    from schedules
    inner join resources on schedules.mrkt_resrc_id = resources.mrkt_resrc_id
    left join prices on schedules.hour_id = prices.hour_id and upper(resources.subzone) = upper(prices.subzone)
    where prices.hour_id is null and resources.subzone is not null

),

rows_without_owner as (

    select
        'da_sync_schedules' as input_name,
        schedules.source_file,
        schedules.source_line,
        'mrkt_resrc_id' as column_name,
        cast(schedules.mrkt_resrc_id as string) as value,
        'an owner of this resource on ' || {{ date_label('schedules.operating_date') }} as needed
    from schedules
    left join owners
        on schedules.mrkt_resrc_id = owners.mrkt_resrc_id and {{ in_period('owners', 'schedules.operating_date') }}
    where owners.mrkt_resrc_id is null

)

{{ row_issues(inputs_of('da_sync')) }}

union all
{{ unknown_accounts(['resource_owners']) }}

union all
{{ unknown_ids(['da_sync_schedules'], 'mrkt_resrc_id', 'resources', 'resource') }}

union all
{{ missing_pjm_figures('missing_price', 'da_sync_prices', 'rows_without_price') }}

union all
{{ missing_rows('missing_owner', 'resource_owners', 'rows_without_owner') }}

union all
select * from {{ ref('pjm_msrs', 'int_da_sync_ownership_faults') }}

union all
{{ unknown_subzones(['resources', 'da_sync_prices']) }}

union all
{{ outside_product_period(['da_sync_schedules'], began='2022-10-01') }}
