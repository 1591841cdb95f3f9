{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

day_errors as (

    select
        tied_days.*,
        tied_days.difference - {{ cents('coalesce(gaps.report_gap + gaps.not_checked, 0)') }} as in_bill,
        coalesce(gaps.billing_allowance, 0) as billing_allowance
    from {{ ref('pjm_msrs', 'fct_daily_tie_out') }} as tied_days
    left join {{ ref('pjm_msrs', 'chk_report_gaps') }} as gaps
        on
            tied_days.customer_id = gaps.customer_id
            and tied_days.line_item = gaps.line_item
            and tied_days.operating_date = gaps.operating_date
            and not gaps.is_monthly
    where tied_days.status = 'checked'

),

wrong_days as (

    select day_errors.*
    from day_errors
    cross join settings
    where
        abs(day_errors.in_bill) > settings.tolerance
        and (settings.tolerance = 0 or abs(day_errors.in_bill) > settings.tolerance + day_errors.billing_allowance)

),

wrong_lines as (

    select
        {{ line }},
        sum(in_bill) as in_bill,
        bool_or(is_variance) as is_variance
    from wrong_days
    group by {{ line }}

),

-- A line is one finding, which keeps its ID when the statement replaces the month-to-date bill. Wrong days that
-- cancel out are a finding too, unless it is an adjustment that cancels them.
found as (

    select
        {{ line }},
        case when splits.miss_kind = 'not_downloaded' then splits.miss_kind else 'bill' end as cause,
        compared.billed - compared.not_covered - compared.monthly_without_report as billed,
        cast(
            case when splits.miss_kind in ('bill', 'not_downloaded') then splits.miss else wrong_lines.in_bill end
            as decimal(22, 2)
        ) as amount,
        splits.miss_kind <> 'not_downloaded'
        and coalesce(splits.miss_kind <> 'bill' or splits.miss = wrong_lines.in_bill, false) as is_of_days
    from {{ ref('pjm_msrs', 'chk_line_splits') }} as splits  -- noqa: RF02
    inner join {{ ref('pjm_msrs', 'chk_compared_lines') }} as compared using ({{ line }})
    left join wrong_lines using ({{ line }})
    where
        splits.miss_kind in ('bill', 'not_downloaded')
        or (wrong_lines.is_variance and compared.adjustments = 0 and splits.miss_kind <> 'not_read')

),

bridged_days as (

    select * from {{ ref('pjm_msrs', 'chk_bridged_days') }}
    where not is_monthly

),

-- It concerns the wrong days if those make up its amount, and otherwise all of the line's. A statement that
-- the data covers only in part concerns the days that it lacks.
concerned_days as (

    select
        {{ line }},
        wrong_days.operating_date
    from wrong_days  -- noqa: RF02
    inner join found using ({{ line }})
    where found.is_of_days

    union all
    select
        {{ line }},
        bridged_days.operating_date
    from bridged_days  -- noqa: RF02
    inner join found using ({{ line }})
    where not found.is_of_days and (found.cause = 'bill' or not bridged_days.is_covered)

),

concerned as (

    select
        {{ line }},
        cast(count(*) as integer) as day_count,
        min(operating_date) as first_date,
        max(operating_date) as last_date,
        {{ sorted_words(date_label('operating_date')) }} as day_labels,
        bool_or(bridged_days.is_covered and not bridged_days.is_downloaded) as lacks_download
    from concerned_days  -- noqa: RF02
    left join bridged_days using ({{ line }}, operating_date)
    group by {{ line }}

),

bill_lines as (

    select
        {{ line }},
        file,
        min(line) as line
    from {{ ref('pjm_msrs', 'chk_bill_lines') }}
    group by {{ line }}, file

)

select
    {{ line }},
    found.cause,
    file,
    bill_lines.line,
    found.amount,
    cast(found.billed as decimal(23, 2)) as pjm_amount,
    cast(found.billed - found.amount as decimal(22, 2)) as our_amount,
    case when found.is_of_days or found.cause = 'not_downloaded' then concerned.day_count end as day_count,
    concerned.first_date,
    concerned.last_date,
    concerned.day_labels,
    coalesce(concerned.lacks_download, false) and settings.has_inputs as is_against_inputs,
    cast(tied.adjustment_count as integer) as adjustment_count
from found  -- noqa: RF02
cross join settings
inner join {{ ref('pjm_msrs', 'chk_tied_lines') }} as tied using ({{ line }})
left join concerned using ({{ line }})
left join bill_lines using ({{ line }}, file)

-- An overdue refund is cited at the last statement that lacks it.
union all
select
    {{ line }},
    'unpaid' as cause,
    awaited.file,
    null as line,
    awaited.amount,
    histories.reported + awaited.amount as pjm_amount,
    histories.reported as our_amount,
    null as day_count,
    month as first_date,
    last_day(month) as last_date,
    null as day_labels,
    false as is_against_inputs,
    cast(coalesce(tied.adjustment_count, 0) as integer) as adjustment_count
from {{ ref('pjm_msrs', 'chk_awaited_adjustments') }} as awaited  -- noqa: RF02
inner join {{ ref('pjm_msrs', 'chk_line_histories') }} as histories using ({{ line }})
left join {{ ref('pjm_msrs', 'chk_tied_lines') }} as tied using ({{ line }})
where awaited.is_overdue
