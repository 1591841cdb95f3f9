{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

with months as (

    select * from {{ ref('pjm_msrs', 'chk_cost_months') }}

),

-- Adjustments alone, or a monthly amount that may still grow, are for no known days, and are not compared.
compared as (

    select
        months.*,
        months.amount - earlier.amount as change,
        -- The change in volume, at the earlier month's unrounded rate
        {{ prorate(
            'earlier.amount', 'months.volume - earlier.volume', 'nullif(earlier.volume, 0)',
            places=(2, 6, 6), scale=2, digits=22
        ) }} as from_volume
    from months
    left join months as earlier
        on
            {{ same(['customer_id', 'line_item'], 'months', 'earlier') }}
            and months.month = last_day(earlier.month) + 1
            and months.days + earlier.days is not null

)

select
    compared.customer_id,
    compared.month,
    compared.line_item,
    compared.amount,
    compared.mwh,
    {{ prorate('compared.amount', 1, 'nullif(compared.mwh, 0)', places=(2, 0, 6), scale=6, digits=22) }} as per_mwh,
    cast(compared.change as decimal(22, 2)) as change,
    compared.from_volume,
    cast(compared.change - compared.from_volume as decimal(22, 2)) as from_rate,
    compared.source,
    compared.days,
    compared.volume,
    cast({{ in_members_favour('compared.change', 'compared.line_item') }} as decimal(22, 2)) as net_change
from compared
inner join {{ ref('pjm_msrs', 'int_settings') }} as settings
    on last_day(compared.month) >= settings.first_date and compared.month <= settings.last_date
where compared.amount <> 0 or compared.change <> 0

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
