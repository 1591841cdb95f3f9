{{ config(enabled=checking()) }}

with lines as (

    select * from {{ ref('pjm_msrs', 'chk_tied_lines') }}

),

versions as (

    select * from {{ ref('pjm_msrs', 'chk_line_versions') }}

),

-- What the bills would add up to, had they followed each Version. Where the original bill does not reach, one
-- adjustment is the step up to that Version, two are the last two steps, and so on. A step in which the line did
-- not move needs no adjustment. A counter that skips a number shows that a Version is missing.
candidates as (

    select
        lines.customer_id,
        lines.month,
        lines.line_item,
        newer.age,
        newer.is_rounded_by_day,
        older.age as older_age,
        coalesce(newer.off_original - older.off_original, 0) as steps,
        newer.on_original + coalesce(newer.off_original - older.off_original, 0) as expected,
        max(newer.later_moves) over (partition by lines.customer_id, lines.month, lines.line_item)
        > lines.adjustment_count as awaits_adjustment,
        abs(
            lines.billed - lines.billed_not_covered - newer.on_original
            - coalesce(newer.off_original - older.off_original, 0)
        ) as miss
    from lines
    inner join versions as newer
        on lines.customer_id = newer.customer_id and lines.month = newer.month and lines.line_item = newer.line_item
    left join versions as older
        on
            lines.needs_steps
            and newer.customer_id = older.customer_id
            and newer.month = older.month
            and newer.line_item = older.line_item
            and newer.is_rounded_by_day = older.is_rounded_by_day
            and newer.is_whole
            and older.is_whole
            and older.age - newer.age >= lines.adjustment_count
            and older.later_moves - newer.later_moves <= lines.adjustment_count
            and (
                floor(newer.version_number) <> floor(older.version_number)
                or newer.version_number - older.version_number <= 0.001 * (older.age - newer.age)
            )
    where not lines.needs_steps or older.age is not null

),

ranked as (

    select
        candidates.*,
        candidates.miss <= settings.tolerance as agrees,
        row_number() over (
            partition by candidates.customer_id, candidates.month, candidates.line_item
            order by
                candidates.age,
                case when candidates.miss <= settings.tolerance then candidates.miss end nulls last,
                candidates.older_age,
                candidates.is_rounded_by_day
        ) as place
    from candidates
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings

)

select
    customer_id,
    month,
    line_item,
    max(case when age = 0 and place = 1 then steps end) as steps,
    coalesce(bool_or(age > 0 and agrees) and not bool_or(age = 0 and agrees), false) as agrees_with_earlier,
    -- If PJM has restated the line more often than it has adjusted the bill, the bill is compared with the nearest
    -- Version.
    case
        when bool_or(awaits_adjustment) and not bool_or(age = 0 and agrees)
            then min_by(expected, miss) - max(case when age = 0 and place = 1 then expected end)
    end as not_yet_adjusted
from ranked
group by customer_id, month, line_item
