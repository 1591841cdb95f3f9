{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

-- A line is one finding, which keeps its ID when the statement replaces the month-to-date bill.
with found as (

    select
        {{ line }},
        finding_cause as cause,
        file,
        adjustment_count,
        finding_cause = 'not_downloaded' and has_gaps as lacks_days,
        coalesce(billed, 0) - not_covered - monthly_without_report as pjm_amount,
        case when miss_kind = finding_cause then miss else in_wrong_days end as amount,
        finding_cause = 'bill' and coalesce(amount = in_wrong_days, false) as is_of_days
    from {{ ref('pjm_msrs', 'chk_line_splits') }}
    inner join {{ ref('pjm_msrs', 'chk_lines') }} using ({{ line }})
    where finding_cause is not null

),

days as (

    select * from {{ ref('pjm_msrs', 'chk_compared_days') }}
    where not is_monthly

),

-- It concerns the wrong days if those make up its amount, and otherwise all of the line's. A statement that
-- the data covers only in part concerns the days that it lacks.
concerned_days as (

    select
        {{ line }},
        operating_date
    from {{ ref('pjm_msrs', 'chk_wrong_days') }}
    inner join found using ({{ line }})
    where is_of_days

    union all
    select
        {{ line }},
        operating_date
    from days
    inner join found using ({{ line }})
    where not is_of_days and not (lacks_days and is_covered)

),

downloaded as (

    select distinct
        customer_id,
        line_item,
        operating_date
    from {{ ref('pjm_msrs', 'chk_printed_days') }}
    where not is_monthly

),

concerned as (

    select
        {{ line }},
        count(*) as day_count,
        min(operating_date) as first_date,
        max(operating_date) as last_date,
        {{ sorted_words(date_label('operating_date')) }} as day_labels,
        bool_or(days.is_covered and downloaded.line_item is null) as lacks_download
    from concerned_days
    left join days using ({{ line }}, operating_date)
    left join downloaded using (customer_id, line_item, operating_date)
    group by all

),

bill_lines as (

    select
        {{ line }},
        file,
        min(line) as line
    from {{ ref('pjm_msrs', 'chk_bill_lines') }}
    group by all

)

select
    found.* exclude (is_of_days, lacks_days),
    bill_lines.line,
    pjm_amount - amount as our_amount,
    case when is_of_days or lacks_days then day_count end as day_count,
    concerned.first_date,
    concerned.last_date,
    day_labels,
    coalesce(lacks_download, false) and settings.has_inputs as is_against_inputs
from found
left join concerned using ({{ line }})
left join bill_lines using ({{ line }}, file)
cross join {{ ref('pjm_msrs', 'int_settings') }} as settings

-- An overdue refund is cited at the last statement that lacks it.
union all by name
select
    {{ line }},
    'unpaid' as cause,
    awaited.file,
    coalesce(adjustment_count, 0) as adjustment_count,
    reported + amount as pjm_amount,
    amount,
    reported as our_amount,
    month as first_date,
    last_day(month) as last_date,
    false as is_against_inputs
from {{ ref('pjm_msrs', 'chk_awaited_adjustments') }} as awaited
inner join {{ ref('pjm_msrs', 'chk_reported_months') }} using ({{ line }})
left join {{ ref('pjm_msrs', 'chk_billed_months') }} using ({{ line }})
where awaited.is_overdue
