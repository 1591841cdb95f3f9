{{ config(enabled=checking(), materialized='table') }}

{%- set line = 'customer_id, month, line_item' %}

with reports as (

    select
        line_item,
        string_agg(report, ' and ' order by report) as reports,
        bool_or(is_checked) as is_checked,
        bool_and(is_monthly) as is_monthly
    from {{ ref('pjm_msrs', 'chk_billing_reports') }}
    group by line_item

),

uncovered_days as (

    select
        {{ line }},
        count(*) as day_count,
        min(operating_date) as first_day,
        max(operating_date) as last_day
    from {{ ref('pjm_msrs', 'chk_bill_parts') }}
    where day_status = 'not_checked' and billed <> 0
    group by {{ line }}

),

lines as (

    select
        {{ line }},
        compared.is_cut,
        compared.not_covered,
        compared.monthly_without_report,
        splits.left_over,
        case when splits.miss_kind = 'sum_differs' then splits.miss else 0 end as sum_difference,
        to_tie.agrees_with_earlier or to_tie.restated_by_day is not null as is_restated,
        -- Such a line's adjustment is left out of a check of part of its month.
        coalesce(abs(splits.miss - to_tie.restated_by_day) <= compared.allowance, false)
        and (month < settings.first_date or last_day(month) > settings.last_date) as lacks_adjustment,
        compared.has_gaps,
        to_tie.adding_report,
        coalesce(to_tie.report, reports.reports) as report_names,
        reports.reports as summed_reports,
        replace({{ date_label('month') }}, '/01/', '/') as month_label,
        case
            when uncovered_days.day_count = 1 then {{ date_label('uncovered_days.first_day') }}
            else
                cast(uncovered_days.day_count as string) || ' days from '
                || {{ date_label('uncovered_days.first_day') }} || ' to ' || {{ date_label('uncovered_days.last_day') }}
        end as days_label,
        {%- for name, subject in checked_subjects().items() if 'accounts_in' in subject %}
            -- This report checks its line only for some accounts.
            (
                coalesce(to_tie.report, '') <> '{{ report_of(name).meta.get('abbreviation') }}'
                or customer_id in (select listed.customer_id from {{ ref('pjm_msrs', subject.accounts_in) }} as listed)
            ) and
        {%- endfor %}
        reports.line_item is not null as has_report,
        reports.is_checked or histories.reported is not null as is_checked,
        -- A monthly report cannot be downloaded before its month is over.
        reports.is_monthly and coalesce(cast(bills.created_at as date) <= last_day(month), false) as is_too_early
    from {{ ref('pjm_msrs', 'chk_compared_lines') }} as compared  -- noqa: RF02
    inner join {{ ref('pjm_msrs', 'chk_line_splits') }} as splits using ({{ line }})
    inner join {{ ref('pjm_msrs', 'chk_lines_to_tie') }} as to_tie using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_line_histories') }} as histories using ({{ line }})
    left join reports using (line_item)
    left join uncovered_days using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_bills') }} as bills using (customer_id, month, file)
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings

),

parts as (

    select
        {{ line }},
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
        monthly_without_report as amount,
        'not_explained' as kind,
        'no_report' as reason,
        'The bill has this amount beyond its days, and no report explains it. Download ' || adding_report || ' for '
        || month_label || '.' as message
    from lines

    union all
    select
        {{ line }},
        left_over as amount,
        case when has_report and is_checked then 'not_explained' end as kind,
        'no_original' as reason,
        'No change between the Versions in the folder explains this much of the adjustments. Add the statement of '
        || month_label || ', or download each Version of ' || report_names || ' for that month.' as message
    from lines

    union all
    select
        {{ line }},
        sum_difference as amount,
        case when not lacks_adjustment then 'sum_differs' end as kind,
        'outside_days' as reason,
        'The bill differs by this amount from the sum of the billed columns of ' || summed_reports || '. ' || case
            when is_restated then 'It agrees with an earlier download, so look for the adjustment on a later bill.'
            when has_gaps then 'Download the days of ' || month_label || ' that are missing.'
            else 'Download any other report of this line, or name its columns in --formulas. Otherwise ask PJM.'
        end as message
    from lines

)

select
    {{ line }},
    cast(amount as decimal(22, 2)) as amount,
    kind,
    case when kind is null then reason end as reason,
    case when kind is not null then message end as message
from parts
where amount <> 0
