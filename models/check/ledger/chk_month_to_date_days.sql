{{ config(enabled=checking()) }}

with settings as (

    select * from {{ ref('pjm_msrs', 'int_settings') }}

),

bills as (

    select * from {{ ref('pjm_msrs', 'chk_bills') }}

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
        date as operating_date,
        sum(amount) as amount
    from {{ ref('pjm_msrs', 'chk_bill_amounts') }}
    where not is_adjustment
    group by all

),

-- A line that we compute and a month-to-date bill leaves out has only zeros.
listed as (

    select * from day_amounts

    union all by name
    select distinct
        bills.file,
        our_days.line_item
    from bills
    inner join {{ ref('pjm_msrs', 'chk_our_days') }} as our_days using (customer_id)
    where
        bills.kind = 'month_to_date' and bills.stands and bills.calculated_through is not null and our_days.amount <> 0
        and our_days.operating_date between bills.first_date and least(bills.last_date, bills.calculated_through)

),

bill_lines as (

    select
        file,
        line_item,
        max(case when amount <> 0 then operating_date end) as last_day_with_amount
    from listed
    group by all

),

bill_days as (

    select
        *,
        {{ each_day('first_date', 'last_date') }} as operating_date
    from bills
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
        file,
        customer_id,
        line_item,
        operating_date,
        created_at,
        stands,
        is_newest,
        cast(coalesce(day_amounts.amount, 0) as decimal(22, 2)) as billed,
        coalesce(operating_date <= greatest(last_day_with_amount, calculated_through), false) as is_reached
    from ranked_days
    inner join bill_lines using (file)
    left join day_amounts using (file, line_item, operating_date)
    cross join settings
    where (stands or is_newest) and operating_date between settings.first_date and settings.last_date

),

-- A bill may agree with an earlier Version, or with any earlier download if it is older than the one that stands.
restated_days as (

    select distinct
        file,
        operating_date,
        line_item,
        days.billed - {{ cents('standing.line_amount') }} as restated
    from days
    inner join printed_days as standing using (customer_id, operating_date, line_item)
    inner join printed_days as earlier using (report, customer_id, operating_date, line_item)
    cross join settings
    where
        standing.download_rank = 1
        and (earlier.version_number < standing.version_number or days.created_at < standing.created_at)
        and abs(days.billed - {{ cents('standing.line_amount - standing.amount + earlier.amount') }}) <= tolerance
        and abs(restated) > tolerance

),

daily as (

    select * from {{ ref('pjm_msrs', 'chk_our_days') }}
    where not is_monthly

),

compared as (

    select
        days.* exclude (created_at),
        {{ month_start('operating_date') }} as month,
        restated_days.restated,
        exists(
            select 1 from bills
            where
                bills.stands and not bills.has_days and bills.customer_id = days.customer_id
                and days.operating_date between bills.first_date and bills.last_date
        ) as is_on_statement,
        case when is_reached and daily.is_covered then {{ cents('daily.amount') }} end as computed,
        cast(billed - computed as decimal(22, 2)) as difference,
        abs(difference) > tolerance as differs,
        {{ status_of('computed is null', 'abs(difference + daily.added) <= tolerance', 'restated is not null') }}
            as status
    from days
    left join daily using (customer_id, line_item, operating_date)
    left join restated_days using (file, operating_date, line_item)
    cross join settings

)

select
    * exclude (differs),
    -- Once a statement holds a day, the statement is what is owed, and the day's difference only says where to look.
    status = 'checked' and differs and not is_on_statement as is_variance,
    case
        when status in ('not_checked', 'restated') then status
        when status = 'summed' then case when differs then 'sum_differs' else 'sum_agrees' end
        when differs then 'differs'
        when difference <> 0 then 'within_tolerance'
        else 'agrees'
    end as outcome
from compared
