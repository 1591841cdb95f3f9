{{ config(enabled=checking(), materialized='table') }}

with settings as (

    select * from {{ ref('pjm_msrs', 'int_settings') }}

),

printed_days as (

    select
        *,
        sum(case when download_rank = 1 then amount end) over (partition by customer_id, operating_date, line_item)
            as line_amount
    from {{ ref('pjm_msrs', 'chk_printed_days') }}
    where not is_monthly

),

-- An adjustment has no days.
day_amounts as (

    select
        file,
        line_item,
        date,
        sum(amount) as amount
    from {{ ref('pjm_msrs', 'chk_bill_amounts') }}
    where not is_adjustment
    group by file, line_item, date

),

-- A line that we compute and a month-to-date bill leaves out has only zeros.
listed as (

    select * from day_amounts
    union all
    select distinct
        bills.file,
        line_days.line_item,
        cast(null as date) as date,
        0 as amount
    from {{ ref('pjm_msrs', 'chk_bills') }} as bills
    inner join {{ ref('pjm_msrs', 'chk_line_days') }} as line_days
        on
            bills.customer_id = line_days.customer_id
            and line_days.operating_date between bills.first_date and least(bills.last_date, bills.calculated_through)
    where
        bills.kind = 'month_to_date'
        and bills.stands
        and bills.calculated_through is not null
        and line_days.amount <> 0

),

bill_lines as (

    select
        file,
        line_item,
        max(case when amount <> 0 then date end) as last_day_with_amount
    from listed
    group by file, line_item

),

bill_days as (

    select
        *,
        {{ each_day('first_date', 'last_date') }} as operating_date
    from {{ ref('pjm_msrs', 'chk_bills') }}
    where has_days and not is_rival

),

ranked_days as (

    select
        *,
        row_number() over (
            partition by customer_id, operating_date
            order by created_at desc nulls last, precedence asc, stands desc, file asc
        ) = 1 as is_newest
    from bill_days

),

days as (

    select
        ranked_days.file,
        ranked_days.customer_id,
        ranked_days.first_date,
        ranked_days.created_at,
        ranked_days.stands,
        ranked_days.is_newest,
        ranked_days.operating_date,
        bill_lines.line_item,
        cast(coalesce(day_amounts.amount, 0) as decimal(22, 2)) as billed,
        coalesce(
            ranked_days.operating_date <= greatest(bill_lines.last_day_with_amount, ranked_days.calculated_through),
            false
        ) as is_reached
    from ranked_days
    cross join settings
    inner join bill_lines on ranked_days.file = bill_lines.file
    left join day_amounts
        on
            bill_lines.file = day_amounts.file
            and bill_lines.line_item = day_amounts.line_item
            and ranked_days.operating_date = day_amounts.date
    where
        (ranked_days.stands or ranked_days.is_newest)
        and ranked_days.operating_date between settings.first_date and settings.last_date

),

-- A bill may agree with an earlier Version, or with any earlier download if it is older than the one that stands.
restated_days as (

    select distinct
        days.file,
        days.operating_date,
        days.line_item,
        days.billed - {{ cents('standing.line_amount') }} as restated
    from days
    cross join settings
    inner join printed_days as standing
        on
            days.customer_id = standing.customer_id
            and days.operating_date = standing.operating_date
            and days.line_item = standing.line_item
    inner join printed_days as earlier
        on
            standing.report = earlier.report
            and standing.customer_id = earlier.customer_id
            and standing.operating_date = earlier.operating_date
            and standing.line_item = earlier.line_item
    where
        standing.download_rank = 1
        and (earlier.version_number < standing.version_number or days.created_at < standing.created_at)
        and abs(days.billed - {{ cents('standing.line_amount - standing.amount + earlier.amount') }})
        <= settings.tolerance
        and abs(days.billed - {{ cents('standing.line_amount') }}) > settings.tolerance

),

tied as (

    select
        days.*,
        line_days.is_summed,
        line_days.added,
        restated_days.restated,
        case when days.is_reached and line_days.is_covered then {{ cents('line_days.amount') }} end as computed
    from days
    left join {{ ref('pjm_msrs', 'chk_line_days') }} as line_days
        on
            days.customer_id = line_days.customer_id
            and days.line_item = line_days.line_item
            and days.operating_date = line_days.operating_date
            and not line_days.is_monthly
    left join restated_days
        on
            days.file = restated_days.file
            and days.operating_date = restated_days.operating_date
            and days.line_item = restated_days.line_item

)

select
    tied.file,
    tied.customer_id,
    tied.first_date,
    tied.stands,
    tied.is_newest,
    tied.operating_date,
    tied.line_item,
    tied.is_reached,
    tied.billed,
    tied.computed,
    case
        when tied.computed is null then 'not_checked'
        when tied.is_summed then 'summed'
        when abs(tied.billed - tied.computed) <= settings.tolerance then 'checked'
        when abs(tied.billed - tied.computed + tied.added) <= settings.tolerance then 'summed'
        when tied.restated is not null then 'restated'
        else 'checked'
    end as status,
    tied.restated
from tied
cross join settings
