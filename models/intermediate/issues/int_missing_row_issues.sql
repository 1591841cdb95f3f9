{{ config(materialized='table') }}

with hours as (

    select * from {{ ref('pjm_msrs', 'int_hours') }}

),

settings as (

    select * from {{ ref('pjm_msrs', 'int_settings') }}

),

customers as ({{ usable('customers') }}),

dasr_market as ({{ usable('dasr_market') }}),

opres_market as ({{ usable('opres_market') }}),

resources as ({{ usable('resources') }}),

owners as ({{ usable('resource_owners') }}),

registrations as ({{ usable('registrations') }}),

da_sync_prices as ({{ usable('da_sync_prices') }}),

tier2_prices as ({{ usable('tier2_prices') }}),

bilaterals as ({{ usable('dasr_bilaterals') }}),

schedules as ({{ usable('da_sync_schedules') }}),

assignments as ({{ usable('tier2_assignments') }}),

account_rows as (

    {{ usable_rows_of([
        'rt_load', 'da_bids', 'dasr_awards', 'resource_owners', 'registrations',
        'da_load', 'balancing_charges', 'legacy_balancing_charges'
    ], 'customer_id') }}

),

dasr_rows as (

    {{ usable_rows_of(['rt_load', 'da_bids', 'dasr_awards', 'dasr_bilaterals'], 'hour_id') }}

),

opres_rows as (

    {{ usable_rows_of(['balancing_charges', 'legacy_balancing_charges'], "'date' as column_name, date") }}
    union all
    select
        'da_load' as input_name,
        da_load.source_file,
        da_load.source_line,
        'ept_hour_ending' as column_name,
        hours.operating_date as date
    from ({{ usable('da_load') }}) as da_load
    inner join hours on da_load.hour_id = hours.hour_id

),

bilateral_sides as (

    {% for side, other in [('seller', 'buyer'), ('buyer', 'seller')] -%}
        select
            source_file,
            source_line,
            '{{ side }}_customer_id' as column_name,
            {{ side }}_customer_id as customer_id,
            {{ other }}_customer_id as other_customer_id
        from bilaterals
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

missing as (

    select
        'missing_customer' as kind,
        'customers' as lacking_input,
        account_rows.input_name,
        account_rows.source_file,
        account_rows.source_line,
        'customer_id' as column_name,
        cast(account_rows.customer_id as string) as value,
        'this account' as needed
    from account_rows
    where
        account_rows.customer_id is not null
        and not exists (
            select 1 from customers
            where customers.customer_id = account_rows.customer_id
        )

    -- A member holds one side of a bilateral or both. A whole market holds both.
    union all
    select
        'missing_customer' as kind,
        'customers' as lacking_input,
        'dasr_bilaterals' as input_name,
        bilateral_sides.source_file,
        bilateral_sides.source_line,
        bilateral_sides.column_name,
        coalesce(cast(bilateral_sides.customer_id as string), '') as value,
        case
            when settings.whole_market then 'this side of the bilateral, and a whole market holds both sides'
            else 'either side of this bilateral'
        end as needed
    from bilateral_sides
    cross join settings
    left join customers as this_side on bilateral_sides.customer_id = this_side.customer_id
    left join customers as other_side on bilateral_sides.other_customer_id = other_side.customer_id
    where this_side.customer_id is null and (settings.whole_market or other_side.customer_id is null)

    -- A check takes a missing market row from the downloads, or counts the row as not checked.
    union all
    select
        'missing_market_row' as kind,
        'dasr_market' as lacking_input,
        dasr_rows.input_name,
        dasr_rows.source_file,
        dasr_rows.source_line,
        'ept_hour_ending' as column_name,
        hours.ept_hour_ending as value,
        hours.ept_hour_ending as needed
    from dasr_rows
    inner join hours on dasr_rows.hour_id = hours.hour_id
    cross join settings
    where
        not settings.is_check and not exists (
            select 1 from dasr_market
            where dasr_market.hour_id = hours.hour_id
        )

    union all
    select
        'missing_market_row' as kind,
        'opres_market' as lacking_input,
        opres_rows.input_name,
        opres_rows.source_file,
        opres_rows.source_line,
        opres_rows.column_name,
        {{ date_label('opres_rows.date') }} as value,
        {{ date_label('opres_rows.date') }} as needed
    from opres_rows
    cross join settings
    where
        not settings.is_check and not exists (
            select 1 from opres_market
            where opres_market.date = opres_rows.date
        )

    {% for rows, input_name, parents, id, prices in [
        ('schedules', 'da_sync_schedules', 'resources', 'mrkt_resrc_id', 'da_sync_prices'),
        ('assignments', 'tier2_assignments', 'registrations', 'registration_id', 'tier2_prices')
    ] %}
        union all
        select
            'missing_{{ parents[:-1] }}' as kind,
            '{{ parents }}' as lacking_input,
            '{{ input_name }}' as input_name,
            needing.source_file,
            needing.source_line,
            '{{ id }}' as column_name,
            cast(needing.{{ id }} as string) as value,
            'this {{ parents[:-1] }}' as needed
        from {{ rows }} as needing
        left join {{ parents }} as parents on needing.{{ id }} = parents.{{ id }}
        where parents.{{ id }} is null

        union all
        select
            'missing_price' as kind,
            '{{ prices }}' as lacking_input,
            '{{ input_name }}' as input_name,
            needing.source_file,
            needing.source_line,
            'ept_hour_ending' as column_name,
            hours.ept_hour_ending as value,
            'the price of ' || parents.subzone || ' at ' || hours.ept_hour_ending as needed
        from {{ rows }} as needing
        inner join hours on needing.hour_id = hours.hour_id
        inner join {{ parents }} as parents on needing.{{ id }} = parents.{{ id }}
        left join {{ prices }} as prices
            on needing.hour_id = prices.hour_id and upper(parents.subzone) = upper(prices.subzone)
        where prices.hour_id is null and parents.subzone is not null
    {% endfor %}

    union all
    select
        'missing_owner' as kind,
        'resource_owners' as lacking_input,
        'da_sync_schedules' as input_name,
        schedules.source_file,
        schedules.source_line,
        'mrkt_resrc_id' as column_name,
        cast(schedules.mrkt_resrc_id as string) as value,
        'an owner of this resource on ' || {{ date_label('hours.operating_date') }} as needed
    from schedules
    inner join hours on schedules.hour_id = hours.hour_id
    left join owners
        on schedules.mrkt_resrc_id = owners.mrkt_resrc_id and {{ owns_on('owners', 'hours.operating_date') }}
    where owners.mrkt_resrc_id is null

),

-- A file that could not be read is one fault, not one for each row that needed it.
unread_inputs as (

    select distinct input_name
    from ({{ run_table('loader_issues') }}) as loader_issues
    where severity = 'error'

)

select
    'error' as severity,
    missing.kind,
    missing.input_name,
    missing.source_file as file,
    missing.source_line as line,
    missing.column_name,
    missing.value,
    missing.lacking_input || ' has no row for ' || missing.needed || '. Add it, or correct this row.' as message
from missing
left join unread_inputs on missing.lacking_input = unread_inputs.input_name
where unread_inputs.input_name is null
