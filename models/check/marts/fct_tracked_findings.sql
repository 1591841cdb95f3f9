{{ config(materialized='table') }}

{% if checking() -%}

{%- set described_by = [
    'finding_id', 'report', 'layout', 'customer_id', 'customer_code', 'period', 'period_id', 'item_id', 'line_item',
    'cause', 'root_columns', 'pjm_amount', 'our_amount', 'pjm_version', 'file', 'line', 'operating_date',
    'first_date', 'last_date', 'day_count', 'is_against_inputs'
] %}
{%- set shown_by = ['version_number', 'downloaded_at', 'bill_precedence', 'billed_at'] %}

with earlier as (

    select * from {{ ref('pjm_msrs', 'chk_earlier_findings') }}

),

found as (

    select * from {{ ref('pjm_msrs', 'chk_current_findings') }}

),

-- A check of fewer days sees only a part of a bill's error. The whole is remembered, and has not changed.
compared as (

    select
        found.*,
        earlier.first_seen,
        earlier.whole_amount as earlier_amount,
        earlier.root_columns as earlier_columns,
        earlier.day_labels as earlier_day_labels,
        earlier.adjustment_count as earlier_adjustments,
        earlier.finding_id is null as is_new,
        {%- for name in shown_by %}
        case when earlier.is_outranked then earlier.{{ name }} else sources.{{ name }} end as {{ name }},
        {%- endfor %}
        found.cause = 'bill' and not (earlier.could_be_found or earlier.awaits_download)
        and coalesce(contains(earlier.day_labels, found.day_labels), true)
            as is_a_part
    from found
    left join earlier on found.finding_id = earlier.finding_id
    left join {{ ref('pjm_msrs', 'chk_finding_sources') }} as sources
        on found.finding_id = sources.finding_id and not sources.is_earlier

)

select
    {%- for name in described_by %}
    compared.{{ name }},
    {%- endfor %}
    compared.amount,
    case when compared.is_a_part then compared.earlier_amount else compared.amount end as whole_amount,
    case when compared.is_a_part then compared.earlier_day_labels else compared.day_labels end as day_labels,
    case when compared.is_a_part then compared.earlier_adjustments else compared.adjustment_count end
        as adjustment_count,
    case
        when compared.is_new then 'new'
        when compared.is_a_part then 'open'
        when compared.amount <> compared.earlier_amount or compared.root_columns <> compared.earlier_columns
            then 'changed'
        else 'open'
    end as state,
    coalesce(compared.first_seen, settings.checked_at) as first_seen,
    compared.earlier_amount,
    settings.tolerance,
    compared.item_key,
    compared.root_names,
    {%- for name in shown_by %}
    compared.{{ name }},
    {%- endfor %}
    cast(null as string) as cleared_by
from compared
cross join {{ ref('pjm_msrs', 'int_settings') }} as settings

union all
select
    {%- for name in described_by %}
    earlier.{{ name }},
    {%- endfor %}
    earlier.whole_amount as amount,
    earlier.whole_amount,
    earlier.day_labels,
    earlier.adjustment_count,
    case when earlier.could_be_found then 'cleared' else 'kept' end as state,
    earlier.first_seen,
    earlier.whole_amount as earlier_amount,
    earlier.tolerance,
    earlier.item_key,
    earlier.root_names,
    {%- for name in shown_by %}
    earlier.{{ name }},
    {%- endfor %}
    case when earlier.could_be_found then corrections.cleared_by end as cleared_by
from earlier
inner join {{ ref('pjm_msrs', 'chk_corrections') }} as corrections on earlier.finding_id = corrections.finding_id
left join found on earlier.finding_id = found.finding_id
-- A bill's difference from our inputs has not cleared if the report has since come, and shows the same fault.
where
    found.finding_id is null and not (earlier.is_against_inputs and exists (
        select 1 from found as successor
        where
            successor.customer_id = earlier.customer_id
            and successor.line_item = earlier.line_item
            and successor.operating_date between earlier.first_date and earlier.last_date
    ))
    -- Nor has an error on another report if its row only has another key now, as when PJM adds a column of text.
    and not ({{ is_other_layout('earlier.layout') }} and exists (
        select 1 from compared as renamed
        where
            renamed.is_new
            and renamed.amount = earlier.whole_amount
            and {{ same(['report', 'customer_id', 'period', 'root_columns', 'cause'], 'renamed', 'earlier') }}
    ))

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
