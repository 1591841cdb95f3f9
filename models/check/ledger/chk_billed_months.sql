{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}
{%- set day = 'customer_id, line_item, operating_date, is_monthly' %}

with settings as (

    select * from {{ ref('pjm_msrs', 'int_settings') }}

),

our_days as (

    select * from {{ ref('pjm_msrs', 'chk_our_days') }}

),

-- A billed day that no data covers is set aside, and so is a stand-in for days that the bill has apart.
days as (

    select
        billed_days.*,
        our_days.is_covered,
        our_days.is_summed,
        our_days.is_stand_in and billed is not null as is_apart,
        our_days.has_data and not is_apart as has_data,
        case when not is_set_aside then our_days.added end as added,
        case when is_set_aside or is_apart then 0 else coalesce(our_days.amount, 0) end as amount
    from {{ ref('pjm_msrs', 'chk_billed_days') }} as billed_days
    left join our_days using ({{ day }})

),

sums as (

    select
        {{ line }},
        min(case when not is_monthly then operating_date end) as first_date,
        max(case when not is_monthly then operating_date end) as last_date,
        count(case when not is_monthly then 1 end) as days_billed,
        count(case when not is_monthly and is_covered then 1 end) as days_covered,
        bool_or(has_data) as has_data,
        bool_or(has_data and not is_monthly) as has_daily_data,
        bool_or(is_summed) as is_summed,
        {{ billed_sum('amount') }} as rounded_by_month,
        sum({{ cents('amount') }}) as rounded_by_day,
        sum(added) as added,
        sum(billed) as billed_in_days,
        sum(case when is_monthly then billed end) as billed_monthly,
        sum(case when is_set_aside then billed end) as billed_not_covered,
        sum(restated) as restated_by_day,
        min(displaced_file) as displaced_file
    from days
    group by all

),

our_months as (

    select
        customer_id,
        {{ month_start('operating_date') }} as month,
        line_item,
        bool_or(is_summed) as is_summed,
        bool_or(has_addition) as has_addition
    from our_days
    group by all

),

originals as (

    select
        {{ line }},
        min(line_item_name) as line_item_name,
        min(file) as file,
        max(created_at) as billed_at,
        count(billed) > 0 as is_listed,
        sum(case when not has_days then billed end) as billed_whole,
        sum(own_adjustments) as own_adjustments,
        bool_or(is_cut and not has_days) as is_cut
    from {{ ref('pjm_msrs', 'chk_original_lines') }}
    group by all

),

-- An adjustment concerns its whole source month, so it is left out of a check of some of its days.
adjusted as (

    select
        {{ line }},
        min(line_item_name) as line_item_name,
        min(file) as file,
        max(titles.created_at) as adjusted_at,
        sum(amount) as adjustments,
        count(case when amount <> 0 then 1 end) as adjustment_count
    from {{ ref('pjm_msrs', 'chk_bill_lines') }} as bill_lines
    left join {{ ref('pjm_msrs', 'chk_file_titles') }} as titles using (customer_id, file)
    cross join settings
    where not is_repeat and month <> {{ month_start('bill_lines.first_date') }} and {{ is_whole_month('month') }}
    group by all

),

report_lines as (

    select
        line_item,
        min(case when line_item_name is not null then report end) as report,
        min(note) as line_note,
        min(note_if_absent) as note_if_absent,
        min(case when note_if_absent is not null then report end) as adding_report
    from {{ ref('pjm_msrs', 'int_report_lines') }}
    where {{ is_checked('report') }}
    group by all

),

lines as (

    select
        {{ line }},
        coalesce(originals.line_item_name, adjusted.line_item_name) as billed_name,
        coalesce(originals.file, displaced_file, adjusted.file) as file,
        billed_at,
        adjusted_at,
        case
            when is_listed or billed_in_days <> 0 or adjustments is not null
                then coalesce(billed_whole, 0) + coalesce(billed_in_days, 0) + coalesce(adjustments, 0)
        end as billed,
        adjustments,
        first_date,
        last_date,
        restated_by_day,
        report,
        line_note,
        adding_report,
        billed_whole is not null as has_statement,
        sums.line_item is not null as is_reached,
        coalesce(sums.is_summed, our_months.is_summed, false) as is_summed,
        {%- for name in ['is_cut', 'has_data', 'has_daily_data'] %}
            coalesce({{ name }}, false) as {{ name }},
        {%- endfor %}
        {%- for name in [
            'own_adjustments', 'adjustment_count', 'days_billed', 'days_covered', 'rounded_by_month', 'rounded_by_day',
            'billed_not_covered', 'billed_monthly', 'added'
        ] %}
            coalesce({{ name }}, 0) as {{ name }},
        {%- endfor %}
        case when not coalesce(has_addition, false) then note_if_absent end as absent_note
    from originals
    full join adjusted using ({{ line }})
    full join sums using ({{ line }})
    left join our_months using ({{ line }})
    left join report_lines using (line_item)

)

select
    lines.*,
    adjustment_count > 0 and days_billed < day(last_day(month)) as needs_steps,
    abs(coalesce(billed, 0) - billed_not_covered - rounded_by_month) > tolerance as is_off_ours,
    -- A bill's monthly amount is set aside if the data lacks its report, unless the line ties with it.
    absent_note is not null and billed_monthly > tolerance and is_off_ours as is_monthly_set_aside
from lines
cross join settings
where billed is not null or rounded_by_month <> 0 or not is_reached
