{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}
{%- set is_small = 'least(abs({0}), abs({0} - rounding)) <= allowance' %}

with lines as (

    select
        * replace (agrees_with_earlier and not lacks_steps as agrees_with_earlier, {{ cents('added') }} as added),
        coalesce(billed, 0) - not_covered - monthly_without_report - steps - ours - report_gap as above_reports,
        compared_adjustments - steps as beyond_steps,
        case when lacks_steps then unbilled_restated + steps else 0 end as unmatched_steps
    from {{ ref('pjm_msrs', 'chk_lines') }}

),

-- First comes what PJM has restated since the original bill, less what its adjustments have paid of that. If they
-- went further or the other way, and more Versions moved the line than it has adjustments, the nearest Version counts.
restatements as (

    select
        *,
        {{ is_small.format('above_reports') }} or (agrees_with_earlier and not is_summed) as follows_a_version,
        above_reports - beyond_steps - restated_since_original as original_error,
        case
            when is_summed or {{ is_small.format('above_reports') }} then 0
            when agrees_with_earlier then restated_since_nearest
            when has_gaps then 0
            when restated_by_day is not null or beyond_steps = {{ towards('beyond_steps', 'restated_since_original') }}
                then restated_since_original + {{ towards('beyond_steps', 'restated_since_original') }}
            when has_statement and awaits_adjustment then restated_since_nearest
            else 0
        end as restated
    from lines

),

unused_adjustments as (

    select
        *,
        beyond_steps + restated_since_original - restated as unused
    from restatements

),

-- What is left of the adjustments goes to the original bill's own error, and may then pay the reports' findings.
spare_adjustments as (

    select
        *,
        case
            when follows_a_version or (has_gaps and not lacks_steps) then 0
            when {{ is_small.format('original_error') }} or has_gaps then unused
            else unused - {{ towards('unused', 'original_error') }}
        end as spare,
        unmatched_steps + case when abs(above_ours) > abs(in_findings) then above_ours else in_findings end as debt
    from unused_adjustments

),

-- An adjustment is a payment unless it leaves the line further from our figure than it was.
payments as (

    select
        *,
        case when abs(debt + spare) <= abs(debt) then {{ towards('spare', 'debt') }} else 0 end as paid
    from spare_adjustments

),

left_overs as (

    select
        *,
        {{ towards('paid', 'unmatched_steps') }} as paid_for_steps,
        case when cannot_match_adjustments and abs(spare - paid) > allowance then spare - paid else 0 end as left_over
    from payments

),

remainders as (

    select
        *,
        paid - paid_for_steps as towards_findings,
        above_reports - restated - paid - left_over as beyond_all
    from left_overs

),

-- If the adjustments leave nothing owed, they have paid the findings, and any error of the bill that offset those.
settled as (

    select
        *,
        unused <> 0 and in_findings <> 0 and not (follows_a_version or has_gaps)
        and least(abs(in_findings + towards_findings + beyond_all), abs(above_ours + towards_findings + beyond_all))
        <= allowance as is_settled
    from remainders

),

misses as (

    select
        *,
        towards_findings + case when is_settled then beyond_all else 0 end as paid_for_findings,
        case when is_settled then 0 else beyond_all end as miss
    from settled

),

-- PJM is blamed only on whole evidence. The bill may also leave out the columns that we add by an inferred rule.
judged as (

    select
        misses.*,
        doubts.about as doubt_of_line,
        case
            when follows_a_version or {{ is_small.format('miss') }} then 'within_tolerance'
            when doubts.kind is not null then doubts.kind
            when is_summed or (added <> 0 and abs(miss + added) <= allowance) then 'sum_differs'
            when has_gaps or has_early_day or lacks_original_version then 'not_downloaded'
            when lacks_monthly_report and (miss > 0 or needs_steps) then 'not_downloaded'
            else 'bill'
        end as miss_kind
    from misses
    left join {{ ref('pjm_msrs', 'chk_doubts') }} as doubts
        on
            {{ same(line.split(', '), 'misses', 'doubts') }}
            and (
                (doubts.is_certain and (doubts.is_billed or misses.needs_steps))
                or abs(abs(misses.miss) - abs(doubts.on_billed_days)) <= misses.allowance
            )
    qualify row_number() over (
        partition by misses.customer_id, misses.month, misses.line_item
        order by abs(miss - doubts.on_billed_days), doubts.kind, doubts.about
    ) = 1

)

select
    {{ line }},
    {%- for name in ['restated', 'paid_for_steps', 'paid_for_findings', 'left_over', 'miss'] %}
        cast({{ name }} as decimal(22, 2)) as {{ name }},
    {%- endfor %}
    miss_kind,
    case when miss_kind in ('conflict', 'not_read') then doubt_of_line end as doubt,
    -- Wrong days that cancel out are a finding too, unless it is an adjustment that cancels them.
    case
        when miss_kind in ('bill', 'not_downloaded') then miss_kind
        when has_wrong_day and compared_adjustments = 0 and doubt_of_line is null then 'bill'
    end as finding_cause,
    is_settled or (
        paid_for_findings <> 0
        and (
            abs(paid_for_findings) >= least(abs(in_findings), abs(above_ours)) - allowance
            or abs(in_findings - in_accepted + paid_for_findings) <= allowance
        )
    ) as are_findings_paid
from judged
