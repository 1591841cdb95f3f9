{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

select
    reason as kind,
    customer_id,
    month,
    line_item,
    amount,
    message,
    true as is_billed,
    cast(null as string) as file
from {{ ref('pjm_msrs', 'chk_line_parts') }}
where message is not null

union all
select
    'not_downloaded' as kind,
    tracked.customer_id,
    tracked.month,
    tracked.line_item,
    cast(sum(tracked.amount) as decimal(22, 2)) as amount,
    case
        when count(*) = 1 then 'The finding ' || min(tracked.finding_id) || ' has'
        else cast(count(*) as string) || ' findings, such as ' || min(tracked.finding_id) || ', have'
    end || ' not cleared: a file behind ' || case when count(*) = 1 then 'it' else 'them' end
    || ' has left the folder, and an older one stands. Put back ' || case
        when bool_and(tracked.report is not null) then min(tracked.file)
        else 'the newest bill and reports of that month'
    end || ', or download again.' as message,
    false as is_billed,
    min(tracked.file) as file
from {{ ref('pjm_msrs', 'chk_tracked_findings') }} as tracked
where tracked.state = 'kept' and tracked.awaits_download
group by tracked.customer_id, tracked.month, tracked.line_item

union all by name
select
    'not_compared' as kind,
    customer_id,
    month,
    'Your inputs were not compared with ' || reports || case
        when first_date = last_date then ' on ' || {{ date_label('first_date') }}
        else ' from ' || {{ date_label('first_date') }} || ' to ' || {{ date_label('last_date') }}
    end || '. Add those days to your inputs, or leave them out with --start or --end.' as message,
    false as is_billed
from {{ ref('pjm_msrs', 'chk_uncompared_months') }}

union all by name
select
    'not_read' as kind,
    *,
    false as is_billed
from {{ ref('pjm_msrs', 'chk_file_cautions') }}

-- Where the bill has a new column's dollars, they are this caution's, and no error of the bill.
union all by name
select
    'not_read' as kind,
    amounts.customer_id,
    amounts.month,
    amounts.line_item,
    coalesce(max(parts.amount), {{ billed_sum('amounts.amount') }}) as amount,
    min(amounts.report) || ' has the billed column ' || {{ sorted_words('amounts.column_number') }}
    || ', as in ' || min(amounts.file) || '. msrs does not know it, so it is not checked, and is not in our amount. '
    || 'Check it by hand, and upgrade pjm-msrs.' as message,
    max(parts.amount) is not null as is_billed
from {{ ref('pjm_msrs', 'chk_unknown_amounts') }} as amounts
left join {{ ref('pjm_msrs', 'chk_line_parts') }} as parts
    on {{ same(['customer_id', 'month', 'line_item'], 'amounts', 'parts') }} and parts.part_name = 'new_columns'
group by amounts.customer_id, amounts.month, amounts.line_item

union all by name
select
    'stale' as kind,
    customer_id,
    coalesce(
        'The last day that a download covers is ' || {{ date_label('last_date') }} || ', which is '
        || cast(age as string) || case when age = 1 then ' day' else ' days' end || ' ago.',
        'No hourly or daily download covers any day.'
    ) || ' Find out why the downloads stopped, and fetch the missing days.' as message,
    false as is_billed
from {{ ref('pjm_msrs', 'chk_account_reach') }}
where is_stale

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
