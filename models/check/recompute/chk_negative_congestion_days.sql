{{ config(enabled=checking()) }}

with printed_days as (

    select
        *,
        {{ month_start('date') }} as month,
        {{ version_number('version') }} as version_number
    from (
        {{ usable_rows_of(
            subjects().opres.layouts,
            'customer_id, date, da_load, da_opres_exports, total_pjm_da_load_plus_exports, da_opres_charge, version'
        ) }}
    ) as downloads
    where {{ all_given(['da_load', 'da_opres_exports', 'total_pjm_da_load_plus_exports', 'da_opres_charge']) }}

),

-- DaORCong's figures are summed again only where ORCh has every day of the month, in the same Version.
whole_months as (

    select
        monthly.customer_id,
        monthly.month
    from ({{ usable('pjm_da_negative_congestion_summary') }}) as monthly
    inner join printed_days on monthly.customer_id = printed_days.customer_id and monthly.month = printed_days.month
    group by monthly.customer_id, monthly.month, monthly.version
    having
        count(*) = day(last_day(monthly.month))
        and coalesce(min(printed_days.version_number) = {{ version_number('monthly.version') }}, true)
        and coalesce(min(printed_days.version_number) = max(printed_days.version_number), true)

)

-- Our days are summed with 1370.13 as it was before it moved. The month's total then moves as a whole.
select
    'inputs' as scenario,
    customer_id,
    date,
    da_load,
    da_opres_exports,
    case when scenario = 'inputs' then coalesce(unmoved_total, total_pjm_da_load_plus_exports) end
        as total_pjm_da_load_plus_exports,
    da_opres_charge
from {{ ref('pjm_msrs', 'int_opres_charges') }}
where scenario <> 'download'

union all
select
    'download ' || cast(printed_days.customer_id as string) as scenario,
    printed_days.customer_id,
    printed_days.date,
    printed_days.da_load,
    printed_days.da_opres_exports,
    printed_days.total_pjm_da_load_plus_exports,
    printed_days.da_opres_charge
from printed_days
inner join whole_months
    on printed_days.customer_id = whole_months.customer_id and printed_days.month = whole_months.month
