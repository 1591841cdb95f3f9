{{ config(enabled=checking()) }}

with settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

report_lines as (

    select
        line_item,
        min(case when line_item_name is not null then report end) as report,
        min(note) as note,
        min(note_if_absent) as note_if_absent,
        min(case when note_if_absent is not null then report end) as adding_report
    from {{ ref('pjm_msrs', 'int_report_lines') }}
    where {{ is_checked('report') }}
    group by line_item

),

versions as (

    select
        customer_id,
        month,
        line_item,
        count(case when is_whole then 1 end) as whole_versions
    from {{ ref('pjm_msrs', 'chk_line_versions') }}
    where is_rounded_by_day
    group by customer_id, month, line_item

),

joined as (

    select
        tied.*,
        report_lines.report,
        report_lines.note as line_note,
        case when not tied.has_addition then report_lines.note_if_absent end as absent_note,
        report_lines.adding_report,
        coalesce(other_lines.has_formula, false) as has_formula,
        coalesce(other_lines.not_recomputed, 0) as not_recomputed,
        matches.steps,
        coalesce(matches.agrees_with_earlier, false) as agrees_with_earlier,
        versions.line_item is not null as has_versions,
        coalesce(versions.whole_versions <= tied.adjustment_count and tied.adjustment_count > 0, false)
            as lacks_version,
        coalesce(tied.billed, 0) - tied.billed_not_covered - tied.rounded_by_month as excess
    from {{ ref('pjm_msrs', 'chk_tied_lines') }} as tied
    left join report_lines on tied.line_item = report_lines.line_item
    left join {{ ref('pjm_msrs', 'chk_version_matches') }} as matches
        on tied.customer_id = matches.customer_id and tied.month = matches.month and tied.line_item = matches.line_item
    left join {{ ref('pjm_msrs', 'chk_other_lines') }} as other_lines
        on {{ same(['customer_id', 'month', 'line_item'], 'tied', 'other_lines') }}
    left join versions
        on
            tied.customer_id = versions.customer_id
            and tied.month = versions.month
            and tied.line_item = versions.line_item

),

-- A bill's monthly amount is set aside if the data lacks its report, unless the line ties with it.
lines as (

    select
        joined.*,
        joined.absent_note is not null
        and joined.billed_monthly > settings.tolerance
        and abs(joined.excess) > settings.tolerance as is_monthly_set_aside,
        (joined.needs_steps and joined.steps is null)
        or (joined.lacks_version and not joined.has_statement and abs(joined.excess) > settings.tolerance)
            as lacks_steps
    from joined
    cross join settings

)

select
    {%- for name in [
        'customer_id', 'month', 'line_item', 'billed_name', 'file', 'first_date', 'last_date', 'billed', 'adjustments',
        'rounded_by_month', 'rounded_by_day', 'restated_by_day', 'added', 'is_summed', 'needs_steps', 'lacks_version',
        'agrees_with_earlier', 'line_note', 'absent_note', 'adding_report', 'days_billed', 'has_formula',
        'not_recomputed', 'report', 'lacks_steps'
    ] %}
        lines.{{ name }},
    {%- endfor %}
    coalesce(lines.steps, 0) as steps,
    case when lines.has_daily_data and not lines.needs_steps then lines.days_covered end as days_covered,
    lines.is_monthly_set_aside,
    lines.billed_not_covered + case when lines.is_monthly_set_aside then lines.billed_monthly else 0 end
        as billed_not_covered,
    case
        when lines.report is null and not lines.has_data and not (lines.needs_steps and lines.has_versions)
            then 'No download for this account and month has a column that is known to be billed on this line.'
        when lines.is_cut then 'The statement covers days outside --start and --end, so it was not checked.'
        when lines.lacks_steps
            then
                'This is an adjustment, and it cannot be checked without the original statement of its month.' || case
                    when lines.has_versions
                        then ' Add that statement, or download the whole month in each of its Versions.'
                    else ''
                end
        when lines.needs_steps and not lines.is_reached then null
        when not lines.is_reached then 'The bill has no amount on this line yet.'
        when not lines.has_data then 'There is no ' || lines.report || ' data for this account and month.'
    end as why_not_checked
from lines
where lines.billed is not null or lines.rounded_by_month <> 0 or not lines.is_reached
