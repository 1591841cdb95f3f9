{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with notes as (

    select * from {{ ref('pjm_msrs', 'chk_notes') }}

),

days_in_check as (

    select
        customer_id,
        operating_date as first_date,
        {{ period_end('operating_date', 'is_monthly') }} as last_date
    from {{ ref('pjm_msrs', 'chk_downloads') }}
    union distinct
    select
        customer_id,
        first_date,
        last_date
    from {{ ref('pjm_msrs', 'chk_bills') }}

),

kept as (

    select
        tracked.*
        replace (coalesce(first_date, month) as first_date, coalesce(last_date, last_day(month)) as last_date)
    from {{ ref('pjm_msrs', 'chk_tracked_findings') }} as tracked
    left join notes using (finding_id)
    left join {{ ref('pjm_msrs', 'chk_line_splits') }} as splits using ({{ line }})
    left join {{ ref('pjm_msrs', 'chk_awaited_adjustments') }} as awaited using ({{ line }})
    where
        state = 'kept' and {{ accepts('notes', 'whole_amount') }} is not true
        -- These dollars are shown already.
        and case cause
            when 'bill' then splits.doubt is not null or splits.finding_cause = 'not_downloaded'
            when 'unpaid' then awaited.is_late
            else cause = 'not_downloaded'
        end is not true

),

-- An earlier finding that could not be looked for waits in silence only if this check has nothing of its days.
overlooked as (

    select kept.*
    from kept
    cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
    where
        kept.awaits_download
        or (kept.first_date >= settings.first_date and kept.last_date <= settings.last_date and exists (
            select 1 from days_in_check as days
            where
                days.customer_id = kept.customer_id
                and days.first_date <= kept.last_date and days.last_date >= kept.first_date
        ))

),

unexplained as (

    select * from {{ ref('pjm_msrs', 'chk_line_parts') }}
    where reason = 'not_explained' and message is not null

),

listed as (

    select
        reason as kind,
        {{ line }},
        part_name as about,
        amount,
        message,
        true as is_billed
    from {{ ref('pjm_msrs', 'chk_line_parts') }}
    where message is not null

    -- Where the bill has dollars beyond ours on a line that is in doubt, they are this caution's.
    union all by name
    select
        doubts.* exclude (is_certain, is_billed, amount, on_billed_days),
        coalesce(splits.miss, doubts.amount) as amount,
        splits.miss is not null as is_billed
    from {{ ref('pjm_msrs', 'chk_doubts') }} as doubts
    left join {{ ref('pjm_msrs', 'chk_line_splits') }} as splits
        on
            {{ same(line.split(', '), 'doubts', 'splits') }}
            and doubts.kind = splits.miss_kind and doubts.about = splits.doubt
    where doubts.is_certain or splits.miss is not null

    union all by name
    select
        'not_downloaded' as kind,
        {{ line }},
        'refund' as about,
        amount,
        'PJM restated this line, and no bill in the folder has paid the refund. Add each statement from '
        || strftime(missing_month, '%m/%Y') || ' on, to see whether it is overdue.' as message
    from {{ ref('pjm_msrs', 'chk_awaited_adjustments') }}
    anti join unexplained using ({{ line }})
    where is_late and not is_overdue

    union all by name
    select
        case when awaits_download then 'not_downloaded' else 'not_recomputed' end as kind,
        {{ line }},
        'findings' as about,
        cast(sum(amount) as decimal(22, 2)) as amount,
        min(file) as file,
        case
            when count(*) = 1 then 'The finding ' || min(finding_id) || ' has'
            else count(*) || ' findings, such as ' || min(finding_id) || ', have'
        end || ' not cleared: ' || case
            when not awaits_download
                then 'this check lacks the formula, inputs, file or tolerance that showed it. Give it those again.'
            else
                'a file has left the folder, and an older one stands. Put back '
                || if(bool_and(report is not null), min(file), 'the newest bill and reports of that month')
                || ', or download again.'
        end as message
    from overlooked
    group by {{ line }}, awaits_download

    union all by name
    select
        'not_compared' as kind,
        customer_id,
        month,
        'Your inputs were not compared with ' || reports || case
            when first_date = last_date then ' on ' || {{ date_label('first_date') }}
            else ' from ' || {{ date_label('first_date') }} || ' to ' || {{ date_label('last_date') }}
        end || '. Add those days to your inputs, or leave them out with --start or --end.' as message
    from {{ ref('pjm_msrs', 'chk_uncompared_months') }}

    union all by name
    select
        'stale' as kind,
        customer_id,
        strftime(last_date, '%Y%m%d') as about,
        coalesce(
            'The last day that a download covers is ' || {{ date_label('last_date') }} || ', which is '
            || age || if(age = 1, ' day', ' days') || ' ago.',
            'No hourly or daily download covers any day.'
        ) || ' Fetch the missing days, or accept this if the account is closed.' as message
    from {{ ref('pjm_msrs', 'chk_account_reach') }}
    where is_stale

    union all by name
    select * from {{ ref('pjm_msrs', 'chk_row_cautions') }}

    union all by name
    select * from {{ ref('pjm_msrs', 'chk_operand_cautions') }}

    union all by name
    select * from {{ ref('pjm_msrs', 'chk_invoice_cautions') }}

    union all by name
    select * replace (substr(md5(about), 1, 10) as about)
    from {{ ref('pjm_msrs', 'chk_file_cautions') }}
    qualify row_number() over (partition by kind, about order by message desc) = 1

),

identified as (

    select
        concat_ws('-', 'caution', kind, customer_id, strftime(month, '%Y%m%d'), line_item, about) as caution_id,
        * exclude (about) replace (coalesce(is_billed, false) as is_billed)
    from listed

)

select
    identified.*,
    {{ decision_of('notes', 'identified.amount') }} as decision,
    notes.note,
    {{ accepts('notes', 'identified.amount') }} is not true as is_outstanding
from identified
left join notes on identified.caution_id = notes.finding_id
