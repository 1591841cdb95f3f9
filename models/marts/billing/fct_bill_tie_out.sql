{{ config(materialized='table') }}

with bills as ({{ usable('bills') }}),

settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

line_items as (

    select * from {{ ref('pjm_msrs', 'int_report_lines') }}
    where line_item_name is not null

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

daily_amounts as (

    select
        *,
        {{ month_start('operating_date') }} as month
    from {{ ref('pjm_msrs', 'int_daily_amounts') }}

),

-- A monthly report may print the sum of a daily one. That stands in where the daily one was not downloaded.
stand_ins as (

    select daily_amounts.*
    from daily_amounts
    cross join settings
    inner join line_items on daily_amounts.line_item = line_items.line_item
    left join coverage
        on
            daily_amounts.customer_id = coverage.customer_id
            and daily_amounts.month = coverage.month
            and line_items.report = coverage.report
    where daily_amounts.origin = 'stand_in' and not settings.has_inputs and coverage.month is null

),

amounts as (

    select daily_amounts.*
    from daily_amounts
    cross join settings
    where daily_amounts.origin = {{ our_origin('settings') }}

    union all
    select * from stand_ins

),

-- A report that adds to another's line in some months only has a note for the months without it.
additions as (

    select * from {{ ref('pjm_msrs', 'int_report_lines') }}
    where note_if_absent is not null

),

computed as (

    select
        amounts.customer_id,
        amounts.month,
        amounts.line_item,
        {{ billed_sum('amounts.amount') }} as computed,
        count(additions.report) > 0 as has_addition
    from amounts
    inner join statements on amounts.customer_id = statements.customer_id and amounts.month = statements.month
    left join additions on amounts.report = additions.report and amounts.line_item = additions.line_item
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
        coalesce(computed.has_addition, false) as has_addition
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
        line_items.note as line_note,
        case when not lines.has_addition then absent.note_if_absent end as absent_note,
        coalesce(coverage.days_covered < day(last_day(lines.month)), false) as is_partial,
        case
            when line_items.line_item is null then 'This line is not one that msrs computes.'
            when statements.month is null then 'An adjustment, without the original statement of its month.'
            when coverage.month is null and stand_ins.month is null
                then 'There is no ' || line_items.report || ' data for this account and month.'
        end as why_not_checked
    from lines
    left join line_items on lines.line_item = line_items.line_item
    left join (
        select
            line_item,
            min(note_if_absent) as note_if_absent
        from additions
        group by line_item
    ) as absent on lines.line_item = absent.line_item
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
        tied.line_note,
        case when tied.difference > settings.tolerance then tied.absent_note end
    ), '')) as note
from tied
cross join settings
