{{ config(materialized='table') }}

with settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

report_lines as (

    select
        line_item,
        min(case when line_item_name is not null then report end) as report,
        min(note) as note,
        min(note_if_absent) as note_if_absent
    from {{ ref('pjm_msrs', 'int_report_lines') }}
    group by line_item

),

lines as (

    select
        tied.*,
        report_lines.note as line_note,
        case when not tied.has_addition then report_lines.note_if_absent end as absent_note,
        coalesce(matches.agrees_with_earlier, false) as agrees_with_earlier,
        coalesce(matches.steps, 0) as steps,
        coalesce(tied.billed, 0) - tied.billed_not_covered as billed_to_tie,
        case when tied.needs_steps then day(last_day(tied.month)) else tied.days_billed end as days_needed,
        case
            when tied.needs_steps then matches.days_covered
            when tied.has_daily_data then tied.days_covered
        end as days_held,
        case
            when report_lines.line_item is null and not tied.has_data then 'This line is not one that msrs computes.'
            when tied.is_cut then 'The statement has days outside those that were checked.'
            when tied.needs_steps and matches.steps is null
                then
                    'An adjustment, without the original statement of its month.' || case
                        when versions.line_item is not null
                            then ' Download that month whole in each of its Versions, or give that statement.'
                        else ''
                    end
            when tied.needs_steps and not tied.is_reached then null
            when not tied.is_reached then 'The bill has no amount on this line yet.'
            when not tied.has_data then 'There is no ' || report_lines.report || ' data for this account and month.'
        end as why_not_checked
    from {{ ref('pjm_msrs', 'int_tied_lines') }} as tied
    left join report_lines on tied.line_item = report_lines.line_item
    left join {{ ref('pjm_msrs', 'int_version_matches') }} as matches
        on tied.customer_id = matches.customer_id and tied.month = matches.month and tied.line_item = matches.line_item
    left join {{ ref('pjm_msrs', 'int_line_versions') }} as versions
        on
            tied.customer_id = versions.customer_id
            and tied.month = versions.month
            and tied.line_item = versions.line_item
            and versions.age = 0
            and versions.is_rounded_by_day

),

-- PJM does not say whether it rounds a line by day or by month, so either ties.
computed_lines as (

    select
        lines.*,
        case
            when lines.why_not_checked is not null then null
            when
                abs(lines.billed_to_tie - lines.steps - lines.rounded_by_day)
                < abs(lines.billed_to_tie - lines.steps - lines.rounded_by_month)
                and abs(lines.billed_to_tie - lines.steps - lines.rounded_by_day) <= settings.tolerance
                then lines.steps + lines.rounded_by_day
            else lines.steps + lines.rounded_by_month
        end as computed
    from lines
    cross join settings
    where lines.billed is not null or lines.rounded_by_month <> 0

),

judged as (

    select
        computed_lines.*,
        coalesce(abs(computed_lines.billed_to_tie - computed_lines.computed) > settings.tolerance, false) as differs,
        computed_lines.billed_to_tie - computed_lines.computed > settings.tolerance as is_above_ours,
        computed_lines.agrees_with_earlier or coalesce(
            abs(computed_lines.billed_to_tie - computed_lines.computed - computed_lines.restated_by_day)
            <= settings.tolerance,
            false
        ) as is_restated
    from computed_lines
    cross join settings

),

tied as (

    select
        *,
        case
            when why_not_checked is not null then 'not_checked'
            when is_summed then 'summed'
            when differs and is_restated then 'restated'
            when days_held < days_needed then 'partial'
            else 'checked'
        end as status
    from judged

)

select
    customer_id,
    month,
    line_item,
    cast(billed as decimal(22, 2)) as billed,
    cast(computed as decimal(22, 2)) as computed,
    cast(coalesce(billed, 0) - computed as decimal(22, 2)) as difference,
    status,
    differs and status in ('checked', 'partial') as is_variance,
    coalesce(why_not_checked, nullif(concat_ws(
        ' ',
        case
            when status = 'restated' then 'The bill agrees with an earlier download, so an adjustment is still to come.'
            when status = 'summed' then 'This is only the sum of billed columns, by a rule that is inferred.'
        end,
        case
            when days_held < days_needed
                then
                    'The data covers only ' || cast(days_held as string) || ' of the '
                    || cast(days_needed as string) || ' days in full.'
        end,
        case when needs_steps then 'The adjustments are held against the steps between Versions.' end,
        case when billed is null then 'The bill has no such line.' end,
        line_note,
        case when is_above_ours and status <> 'restated' then absent_note end
    ), '')) as note,
    billed_name,
    cast(adjustments as decimal(22, 2)) as adjustments,
    cast(case when status = 'not_checked' then coalesce(billed, 0) else billed_not_covered end as decimal(22, 2))
        as billed_not_checked,
    cast(billed_to_tie - computed as decimal(22, 2)) as checked_difference,
    first_date,
    last_date,
    file
from tied
