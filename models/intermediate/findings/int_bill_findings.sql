{%- set line = 'customer_id, month, line_item' %}

with settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

day_errors as (

    select
        days.*,
        days.difference - {{ cents('coalesce(gaps.report_gap + gaps.not_checked, 0)') }} as in_bill,
        coalesce(gaps.billing_allowance, 0) as billing_allowance
    from {{ ref('pjm_msrs', 'fct_daily_tie_out') }} as days
    left join {{ ref('pjm_msrs', 'int_report_gaps') }} as gaps
        on
            days.customer_id = gaps.customer_id
            and days.line_item = gaps.line_item
            and days.operating_date = gaps.operating_date
            and not gaps.is_monthly
    where days.status = 'checked'

),

wrong_days as (

    select
        {{ line }},
        cast(count(*) as integer) as day_count,
        min(day_errors.operating_date) as first_date,
        max(day_errors.operating_date) as last_date,
        sum(day_errors.in_bill) as in_bill,
        bool_or(day_errors.is_variance) as is_variance
    from day_errors  -- noqa: RF02
    cross join settings
    where
        abs(day_errors.in_bill) > settings.tolerance
        and (settings.tolerance = 0 or abs(day_errors.in_bill) > settings.tolerance + day_errors.billing_allowance)
    group by {{ line }}

),

bill_lines as (

    select
        {{ line }},
        file,
        min(line) as line
    from {{ ref('pjm_msrs', 'int_bill_lines') }}
    group by {{ line }}, file

),

-- A line is one finding, which keeps its ID when the statement replaces the month-to-date bill. Wrong days that
-- cancel out are a finding too.
found as (

    select
        {{ line }},
        tie_out.file,
        coalesce(tie_out.billed, 0) - tie_out.billed_not_checked as billed,
        cast(coalesce(nullif(bridge.in_bill, 0), wrong_days.in_bill) as decimal(22, 2)) as amount,
        wrong_days.day_count,
        coalesce(wrong_days.first_date, bridge.first_date) as first_date,
        coalesce(wrong_days.last_date, bridge.last_date) as last_date
    from {{ ref('pjm_msrs', 'fct_bill_tie_out') }} as tie_out  -- noqa: RF02
    left join {{ ref('pjm_msrs', 'fct_bill_bridge') }} as bridge using ({{ line }})
    left join wrong_days using ({{ line }})
    where bridge.in_bill <> 0 or wrong_days.is_variance

)

select
    {{ line }},
    file,
    bill_lines.line,
    found.amount,
    found.billed as pjm_amount,
    cast(found.billed - found.amount as decimal(22, 2)) as our_amount,
    found.day_count,
    found.first_date,
    found.last_date,
    cast(tied.adjustment_count as integer) as adjustment_count
from found  -- noqa: RF02
inner join {{ ref('pjm_msrs', 'int_tied_lines') }} as tied using ({{ line }}, file)
left join bill_lines using ({{ line }}, file)
