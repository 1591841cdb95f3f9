{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with versions as (

    select * from {{ ref('pjm_msrs', 'chk_line_versions') }}

),

-- The original bill is taken to have followed the Version whose amount is nearest.
originals as (

    select
        {{ line }},
        needs_steps,
        adjustment_count,
        billed - billed_not_covered as billed_on_covered_days,
        versions.age as original_age,
        versions.version_number as original_version,
        on_original - first_value(on_original) over (partition by {{ line }}, is_rounded_by_day order by age)
            as restated_since_original
    from {{ ref('pjm_msrs', 'chk_billed_months') }}
    inner join versions using ({{ line }})
    qualify row_number() over (
        partition by {{ line }}
        order by
            abs(coalesce(billed, 0) - coalesce(adjustments, 0) - own_adjustments - billed_not_covered - on_original),
            -age,
            is_rounded_by_day
    ) = 1

),

-- The steps from one whole Version to a later one. A counter that skips a number shows that a Version is missing.
spans as (

    select
        {{ line }},
        is_rounded_by_day,
        newer.age,
        older.age as older_age,
        older.version_number as older_version,
        older.later_moves - newer.later_moves as moves,
        newer.off_original - older.off_original as steps
    from versions as newer
    inner join versions as older using ({{ line }}, is_rounded_by_day)
    where
        newer.is_whole and older.is_whole and older.age > newer.age
        and (
            floor(newer.version_number) <> floor(older.version_number)
            or newer.version_number - older.version_number <= 0.001 * (older.age - newer.age)
        )

),

-- What the bills would add up to, had they followed each Version since the original's. Where the original bill does
-- not reach, one adjustment is the step up to that Version, two are the last two steps, and so on. A step in which the
-- line did not move needs no adjustment.
candidates as (

    select
        newer.*,
        spans.older_age,
        coalesce(spans.older_version, originals.original_version) as older_version,
        coalesce(spans.steps, 0) as steps,
        newer.on_original + coalesce(spans.steps, 0) as expected,
        abs(originals.billed_on_covered_days - expected) as miss,
        miss <= settings.tolerance as agrees,
        originals.adjustment_count
    from originals
    inner join versions as newer using ({{ line }})
    left join spans
        on
            originals.needs_steps
            and {{ same(line.split(', ') + ['is_rounded_by_day', 'age'], 'newer', 'spans') }}
            and spans.older_age - spans.age >= originals.adjustment_count
            and originals.adjustment_count >= spans.moves
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where case when originals.needs_steps then spans.age is not null else newer.age <= originals.original_age end

),

ranked as (

    select
        *,
        age = 0 and row_number() over (
            partition by {{ line }}
            order by age, case when agrees then miss end nulls last, older_age, is_rounded_by_day
        ) = 1 as is_newest,
        row_number() over (partition by {{ line }} order by miss, age, older_age, is_rounded_by_day) = 1 as is_nearest
    from candidates

),

matches as (

    select
        {{ line }},
        max(case when is_newest then steps end) as steps,
        bool_or(age > 0 and agrees) and not bool_or(age = 0 and agrees) as agrees_with_earlier,
        bool_or(later_moves > adjustment_count) as awaits_adjustment,
        max(case when is_nearest then expected end) - max(case when is_newest then expected end)
            as restated_since_nearest,
        max(case when is_nearest and adjustment_count > 0 then older_version end) as adjusted_from,
        max(case when is_nearest and adjustment_count > 0 then version_number end) as adjusted_to
    from ranked
    group by all

),

longest_spans as (

    select
        {{ line }},
        max_by(steps, older_age) as all_steps
    from spans
    where age = 0 and not is_rounded_by_day
    group by all

),

counts as (

    select
        {{ line }},
        count(case when is_whole and is_rounded_by_day then 1 end) as whole_versions,
        -- The counter of the newest Version says how many came before it.
        count(case when has_each_day and is_rounded_by_day and age > 0 then 1 end)
        < max(version_number) % 1 * 1000 as lacks_earlier_version,
        min_by(first_downloaded_at, age) as newest_since,
        min_by(last_downloaded_at, age) as newest_until
    from versions
    group by all

)

select
    {{ line }},
    steps,
    all_steps,
    agrees_with_earlier,
    awaits_adjustment,
    restated_since_original,
    restated_since_nearest,
    adjusted_from,
    adjusted_to,
    counts.* exclude ({{ line }})
from originals
inner join counts using ({{ line }})
left join matches using ({{ line }})
left join longest_spans using ({{ line }})
