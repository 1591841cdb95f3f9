{{ config(materialized='table') }}

{% if checking() -%}

with settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

lines as (

    select
        *,
        coalesce(billed, 0) - billed_not_covered as billed_to_tie
    from {{ ref('pjm_msrs', 'chk_lines_to_tie') }}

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

),

judged as (

    select
        computed_lines.*,
        coalesce(abs(computed_lines.billed_to_tie - computed_lines.computed) > settings.tolerance, false) as differs,
        computed_lines.billed_to_tie - computed_lines.computed > settings.tolerance as is_above_ours,
        abs(computed_lines.billed_to_tie - computed_lines.computed + computed_lines.added) <= settings.tolerance
            as ties_without_added,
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
            when is_summed or (differs and ties_without_added) then 'summed'
            when differs and is_restated then 'restated'
            when days_covered < days_billed or billed_not_covered <> 0 then 'partial'
            else 'checked'
        end as status
    from judged

),

-- A line that is billed above ours may hold the amount of a report that was not downloaded.
explained as (

    select
        *,
        why_not_checked is null and absent_note is not null
        and ((is_above_ours and status <> 'restated') or is_monthly_set_aside) as lacks_report
    from tied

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
            when status = 'restated' then 'The bill agrees with an earlier download, so PJM has still to adjust it.'
            when is_summed
                then
                    'Our amount is the sum of the report columns that we take to be billed on this line. To have the '
                    || 'bill checked against them, name them all in --formulas, and download their reports.'
            when added <> 0
                then
                    'Our amount includes columns of another report, which were not recomputed. We take them to be '
                    || 'billed on this line, going by their numbers.'
        end,
        case
            when days_covered < days_billed
                then
                    'Your downloads ' || case when report is null then 'and formulas' else 'or inputs' end
                    || ' fully cover only ' || cast(days_covered as string) || ' of the '
                    || cast(days_billed as string) || ' days billed.'
        end,
        case
            when needs_steps
                then 'The adjustments were compared with what PJM changed from one Version of its report to the next.'
        end,
        case when differs and lacks_version then 'If PJM has resettled this month, download it again.' end,
        case when billed is null then 'The bill has no such line.' end,
        line_note,
        case
            when lacks_report
                then
                    absent_note || ' Download ' || adding_report || ' for '
                    || replace({{ date_label('month') }}, '/01/', '/') || ' to check it.'
        end
    ), '')) as note,
    billed_name,
    cast(adjustments as decimal(22, 2)) as adjustments,
    cast(case when status = 'not_checked' then coalesce(billed, 0) else billed_not_covered end as decimal(22, 2))
        as billed_not_checked,
    cast(billed_to_tie - computed as decimal(22, 2)) as checked_difference,
    first_date,
    last_date,
    file,
    case when lacks_report then adding_report end as lacking_report,
    -- Dollars count as recomputed only where the billed column has a formula.
    cast(case
        when status = 'not_checked' then 0
        when not has_formula and (report is null or status = 'summed') then abs(billed_to_tie)
        when status = 'summed' then least(abs(billed_to_tie), not_recomputed + abs(billed_to_tie - computed))
        else least(abs(billed_to_tie), not_recomputed)
    end as decimal(22, 2)) as billed_summed
from explained

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
