{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with reports as (

    select
        line_item,
        string_agg(report, ' and ' order by report) as reports,
        bool_and(is_monthly) as is_monthly
    from {{ ref('pjm_msrs', 'chk_line_reports') }}
    where is_downloaded
    group by all

),

uncovered_days as (

    select
        {{ line }},
        case
            when count(*) = 1 then {{ date_label('min(operating_date)') }}
            else
                cast(count(*) as string) || ' days from ' || {{ date_label('min(operating_date)') }}
                || ' to ' || {{ date_label('max(operating_date)') }}
        end as days_label
    from {{ ref('pjm_msrs', 'chk_billed_days') }}
    where is_set_aside and billed <> 0
    group by all

),

lines as (

    select
        ledger.*,
        splits.* exclude ({{ line }}),
        reports.* exclude (line_item),
        days_label,
        coalesce(ledger.report, reports, 'the report of this line') as report_names,
        replace({{ date_label('month') }}, '/01/', '/') as month_label,
        {{ is_checked_for('ledger.report', 'customer_id') }} and (
            coalesce(ledger.report, reports) is not null or exists (
                select 1 from {{ ref('pjm_msrs', 'chk_line_formulas') }} as stated
                where
                    stated.line_item = ledger.line_item
                    and stated.first_date <= last_day(ledger.month) and stated.last_date >= ledger.month
            )
        ) as has_report,
        new_lines.line_item is not null as is_unheard_of,
        -- A monthly report cannot be downloaded before its month is over.
        coalesce(is_monthly and cast(billed_at as date) <= last_day(month), false) as is_too_early,
        -- Such a line's adjustment is left out of a check of part of its month.
        coalesce(abs(miss - restated_by_day) <= allowance, false) and not {{ is_whole_month('month') }}
            as lacks_adjustment
    from {{ ref('pjm_msrs', 'chk_lines') }} as ledger
    inner join {{ ref('pjm_msrs', 'chk_line_splits') }} as splits using ({{ line }})
    left join reports using (line_item)
    left join uncovered_days using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_new_lines') }} as new_lines using ({{ line }})
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings

),

marked as (

    select
        {{ line }},
        is_unheard_of and not has_report as is_new
    from lines

),

parts as (

    select
        {{ line }},
        'not_covered' as part_name,
        not_covered as amount,
        case when has_report and not (is_cut or is_too_early) then 'not_downloaded' end as kind,
        case when is_cut then 'outside_days' else 'no_report' end as reason,
        'The bill has this amount for ' || coalesce(days_label, month_label) || ', which no download of '
        || report_names || ' covers' || case
            when days_label is null then '. Download that month.'
            else ', or only one that was fetched before PJM had the figures. Download the report again.'
        end as message
    from lines

    union all
    select
        {{ line }},
        'monthly_without_report' as part_name,
        monthly_without_report as amount,
        'not_explained' as kind,
        null as reason,
        'The bill has this amount beyond its days, and no report explains it. Download ' || adding_report
        || ' for ' || month_label || '.' as message
    from lines

    union all
    select
        {{ line }},
        'left_over' as part_name,
        left_over as amount,
        case when has_report then 'not_explained' end as kind,
        'no_original' as reason,
        'No change between the Versions in the folder explains this much of the adjustments. Add each statement from '
        || month_label || ' on, and download each Version of ' || report_names || ' for that month.' as message
    from lines

    union all
    select
        {{ line }},
        'beyond_sum' as part_name,
        miss as amount,
        case when not lacks_adjustment then 'sum_differs' end as kind,
        'outside_days' as reason,
        'The bill differs by this amount from the sum of the billed columns of ' || reports || '. ' || case
            when agrees_with_earlier or restated_by_day is not null
                then 'It agrees with an earlier download, so look for the adjustment on a later bill.'
            when has_gaps then 'Download the days of ' || month_label || ' that are missing.'
            else 'Download any other report of this line, or name its columns in --formulas. Otherwise ask PJM.'
        end as message
    from lines
    where miss_kind = 'sum_differs'

)

-- Such a part is a caution if the user can mend it, or if its line is new. Otherwise it is only not checked.
select
    {{ line }},
    part_name,
    case when kind is not null or is_new then 'caution' else 'not_checked' end as part,
    coalesce(kind, if(is_new, 'new_line', reason)) as reason,
    amount,
    case
        when kind is not null then message
        when is_new
            then
                'No earlier statement has this line, and no report explains it. Find out what it is for before you '
                || 'pay, and download its report.'
    end as message
from parts
inner join marked using ({{ line }})
