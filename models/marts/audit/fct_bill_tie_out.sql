{{ config(materialized='table') }}

with bills as ({{ usable('bills') }}),

settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

line_items as (

    select * from {{ ref('pjm_msrs', 'dim_line_items') }}

),

coverage as (

    select * from {{ ref('pjm_msrs', 'int_month_coverage') }}

),

-- An adjustment belongs to its source month, and is added to that month's original amount.
billed as (

    select
        customer_id,
        month,
        line_item,
        cast(sum(amount) as decimal(22, 2)) as billed
    from bills
    group by customer_id, month, line_item

),

statements as (

    select distinct
        customer_id,
        month
    from bills
    where adjusted_on is null

),

-- With no ORCh download for the month, DaORCong's own 1370.01 stands in for the daily charges.
stand_ins as (

    select
        congestion.customer_id,
        congestion.month,
        1370 as line_item,
        congestion.da_opres_charge
    from {{ ref('pjm_msrs', 'int_negative_congestion_charges') }} as congestion
    cross join settings
    left join coverage
        on
            congestion.customer_id = coverage.customer_id
            and congestion.month = coverage.month
            and coverage.report = 'ORCh'
    where congestion.origin = 'download' and not settings.has_inputs and coverage.month is null

),

amounts as (

    select
        daily.customer_id,
        {{ month_start('daily.operating_date') }} as month,
        daily.line_item,
        daily.report,
        daily.amount
    from {{ ref('pjm_msrs', 'int_daily_amounts') }} as daily
    cross join settings
    where daily.origin = {{ our_origin('settings') }}

    union all
    select
        customer_id,
        month,
        line_item,
        'DaORCong' as report,
        cast(da_opres_charge as decimal(38, 15)) as amount
    from stand_ins

),

computed as (

    select
        amounts.customer_id,
        amounts.month,
        amounts.line_item,
        {{ billed_sum('amounts.amount') }} as computed,
        bool_or(amounts.report = 'DaORCong') as has_congestion
    from amounts
    inner join statements on amounts.customer_id = statements.customer_id and amounts.month = statements.month
    group by amounts.customer_id, amounts.month, amounts.line_item

),

-- An amount that we compute and the bill leaves out is a line too.
lines as (

    select
        coalesce(billed.customer_id, computed.customer_id) as customer_id,
        coalesce(billed.month, computed.month) as month,
        coalesce(billed.line_item, computed.line_item) as line_item,
        billed.billed,
        coalesce(computed.computed, 0) as computed,
        coalesce(computed.has_congestion, false) as has_congestion
    from billed
    full join computed
        on
            billed.customer_id = computed.customer_id
            and billed.month = computed.month
            and billed.line_item = computed.line_item
    where billed.billed is not null or computed.computed <> 0

),

judged as (

    select
        lines.*,
        coverage.days_covered,
        coalesce(coverage.days_covered < day(last_day(lines.month)), false) as is_partial,
        case
            when line_items.line_item is null then 'This line is not one that msrs computes.'
            when statements.month is null then 'An adjustment, without the original statement of its month.'
            when coverage.month is null and stand_ins.month is null
                then 'There is no ' || line_items.report || ' data for this account and month.'
        end as why_not_checked
    from lines
    left join line_items on lines.line_item = line_items.line_item
    left join statements on lines.customer_id = statements.customer_id and lines.month = statements.month
    left join coverage
        on
            lines.customer_id = coverage.customer_id
            and lines.month = coverage.month
            and line_items.report = coverage.report
    left join stand_ins
        on
            lines.customer_id = stand_ins.customer_id
            and lines.month = stand_ins.month
            and lines.line_item = stand_ins.line_item

),

tied as (

    select
        *,
        case when why_not_checked is null then coalesce(billed, 0) - computed end as difference
    from judged

)

select
    tied.customer_id,
    tied.month,
    tied.line_item,
    tied.billed,
    cast(case when tied.why_not_checked is null then tied.computed end as decimal(22, 2)) as computed,
    cast(tied.difference as decimal(22, 2)) as difference,
    case
        when tied.why_not_checked is not null then 'not_checked'
        when tied.is_partial then 'partial'
        else 'checked'
    end as status,
    coalesce(abs(tied.difference) > settings.tolerance, false) as is_variance,
    coalesce(tied.why_not_checked, nullif(concat_ws(
        ' ',
        case
            when tied.is_partial
                then
                    'The data covers only ' || cast(tied.days_covered as string) || ' of the '
                    || cast(day(last_day(tied.month)) as string) || ' days in full.'
        end,
        case when tied.billed is null then 'The bill has no such line.' end,
        case
            when tied.line_item = 2360 then 'Line 2360 may include generator credits, which msrs does not compute.'
        end,
        case
            when tied.line_item = 1370 and not tied.has_congestion and tied.difference > settings.tolerance
                then 'The data has no negative congestion charge (DaORCong) for this month; the bill may.'
        end
    ), '')) as note
from tied
cross join settings
