{{ config(enabled=checking()) }}

{%- set line = ['customer_id', 'month', 'line_item'] %}

with versions as (

    select * from {{ ref('pjm_msrs', 'chk_line_versions') }}

),

-- The original bill is taken to have followed the Version whose amount is nearest.
originals as (

    select
        tied.*,
        versions.age as original_age,
        versions.on_original - first_value(versions.on_original) over (
            partition by tied.{{ line | join(', tied.') }}, versions.is_rounded_by_day order by versions.age
        ) as restated_since_original,
        row_number() over (
            partition by tied.{{ line | join(', tied.') }}
            order by
                abs(
                    coalesce(tied.billed, 0) - coalesce(tied.adjustments, 0) - tied.own_adjustments
                    - tied.billed_not_covered - versions.on_original
                ) asc,
                versions.age desc,
                versions.is_rounded_by_day asc
        ) as nearness
    from {{ ref('pjm_msrs', 'chk_tied_lines') }} as tied
    inner join versions on {{ same(line, 'tied', 'versions') }}

),

-- The steps from one whole Version to a later one. A counter that skips a number shows that a Version is missing.
spans as (

    select
        newer.*,
        older.age as older_age,
        older.later_moves - newer.later_moves as moves,
        newer.off_original - older.off_original as steps
    from versions as newer
    inner join versions as older on {{ same(line + ['is_rounded_by_day'], 'newer', 'older') }}
    where
        newer.is_whole
        and older.is_whole
        and older.age > newer.age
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
        tied.{{ line | join(', tied.') }},
        newer.age,
        newer.is_rounded_by_day,
        spans.older_age,
        coalesce(spans.steps, 0) as steps,
        newer.on_original + coalesce(spans.steps, 0) as expected,
        max(newer.later_moves) over (partition by tied.{{ line | join(', tied.') }})
        > tied.adjustment_count as awaits_adjustment,
        abs(tied.billed - tied.billed_not_covered - newer.on_original - coalesce(spans.steps, 0)) as miss
    from originals as tied
    inner join versions as newer on {{ same(line, 'tied', 'newer') }}
    left join spans
        on
            tied.needs_steps
            and {{ same(line + ['is_rounded_by_day', 'age'], 'newer', 'spans') }}
            and spans.older_age - spans.age >= tied.adjustment_count
            and tied.adjustment_count >= spans.moves
    where
        tied.nearness = 1
        and case when tied.needs_steps then spans.age is not null else newer.age <= tied.original_age end

),

ranked as (

    select
        candidates.*,
        candidates.miss <= settings.tolerance as agrees,
        row_number() over (
            partition by candidates.{{ line | join(', candidates.') }}
            order by
                candidates.age,
                case when candidates.miss <= settings.tolerance then candidates.miss end nulls last,
                candidates.older_age,
                candidates.is_rounded_by_day
        ) as place
    from candidates
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings

),

matches as (

    select
        {{ line | join(', ') }},
        max(case when age = 0 and place = 1 then steps end) as steps,
        coalesce(bool_or(age > 0 and agrees) and not bool_or(age = 0 and agrees), false) as agrees_with_earlier,
        bool_or(awaits_adjustment) as awaits_adjustment,
        min_by(expected, miss) - max(case when age = 0 and place = 1 then expected end) as restated_since_nearest
    from ranked
    group by {{ line | join(', ') }}

),

longest_spans as (

    select
        {{ line | join(', ') }},
        max_by(steps, older_age) as all_steps
    from spans
    where age = 0 and not is_rounded_by_day
    group by {{ line | join(', ') }}

)

select
    originals.{{ line | join(', originals.') }},
    matches.steps,
    longest_spans.all_steps,
    coalesce(matches.agrees_with_earlier, false) as agrees_with_earlier,
    coalesce(matches.awaits_adjustment, false) as awaits_adjustment,
    originals.restated_since_original,
    matches.restated_since_nearest
from originals
left join matches on {{ same(line, 'originals', 'matches') }}
left join longest_spans on {{ same(line, 'originals', 'longest_spans') }}
where originals.nearness = 1
