{{ config(enabled=checking()) }}

with earlier as (

    select * from {{ ref('pjm_msrs', 'chk_earlier_findings') }}

),

-- A finding on another report that has only lost its price is kept as it was.
found as (

    select * from {{ ref('pjm_msrs', 'chk_current_findings') }}
    where
        amount <> 0 or finding_id not in (
            select earlier.finding_id from earlier
            where {{ is_other_layout('earlier.layout') }} and earlier.whole_amount <> 0 and not earlier.could_be_found
        )

),

sources as ({{ sources_of('found') }}),

-- A check of fewer days sees only a part of a bill's error. The whole is remembered, and has not changed.
compared as (

    select
        found.* exclude (day_labels, adjustment_count),
        found.cause = 'bill' and not (earlier.could_be_found or earlier.awaits_download)
        and coalesce(contains(earlier.day_labels, found.day_labels), true) as is_a_part,
        case when is_a_part then earlier.whole_amount else found.amount end as whole_amount,
        case when is_a_part then earlier.day_labels else found.day_labels end as day_labels,
        case when is_a_part then earlier.adjustment_count else found.adjustment_count end as adjustment_count,
        case
            when earlier.finding_id is null then 'new'
            when is_a_part then 'open'
            when found.amount <> earlier.whole_amount or found.root_columns <> earlier.root_columns then 'changed'
            else 'open'
        end as state,
        {%- for name in ['version_number', 'downloaded_at', 'bill_precedence', 'billed_at'] %}
            case when earlier.is_outranked then earlier.{{ name }} else sources.{{ name }} end as {{ name }},
        {%- endfor %}
        coalesce(earlier.first_seen, settings.checked_at) as first_seen,
        earlier.whole_amount as earlier_amount,
        settings.tolerance
    from found
    left join earlier using (finding_id)
    left join sources using (finding_id)
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings

)

select
    * exclude (is_a_part),
    false as awaits_download
from compared

union all by name
select
    earlier.* exclude (state, is_outranked, could_be_found),
    earlier.whole_amount as amount,
    earlier.whole_amount as earlier_amount,
    case when earlier.could_be_found then 'cleared' else 'kept' end as state,
    case when earlier.could_be_found then corrections.cleared_by end as cleared_by
from earlier
inner join {{ ref('pjm_msrs', 'chk_corrections') }} as corrections using (finding_id)
anti join found using (finding_id)
where
    -- A bill's difference from our inputs has not cleared if the report has since come, and shows the same fault.
    not (earlier.is_against_inputs and exists (
        select 1 from found as successor
        where
            {{ same(['customer_id', 'line_item'], 'successor', 'earlier') }}
            and successor.operating_date between earlier.first_date and earlier.last_date
    ))
    -- Nor has an error on another report if its row only has another key now, as when PJM adds a column of text.
    and not ({{ is_other_layout('earlier.layout') }} and exists (
        select 1 from compared as renamed
        where
            renamed.state = 'new' and renamed.amount = earlier.whole_amount
            and {{ same(['customer_id', 'root_columns', 'cause'], 'renamed', 'earlier') }}
            and (renamed.period = earlier.period or ({{ same(['file', 'line'], 'renamed', 'earlier') }}))
    ))
