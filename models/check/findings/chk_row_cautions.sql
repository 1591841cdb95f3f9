{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}
{%- set row = 'report, customer_id, period_id, item_id, item_key' %}

with faults as (

    select
        {{ row }},
        operating_date,
        file,
        -- A column of dollars that no line is known to bill counts for the line that it is numbered after.
        min(cast(substr(column_number, 1, 4) as integer)) as line_item,
        sum(case when unit = 'dollars' then pjm_number end) as dollars,
        min(
            file || ', line ' || line || ': Column ' || column_number || ' cannot be recomputed, since '
            || {{ why_not_recomputed('fault') }}
        ) as reason,
        min(fault) as fault
    from {{ ref('pjm_msrs', 'chk_formula_cells') }}
    where fault is not null
    group by all

),

layouts as (

    select
        source_file as file,
        layout_id
    from {{ ref('pjm_msrs', 'stg_other_columns') }}
    where column_position = 1

),

lapsed as ({{ run_table('lapsed_formulas') }}),

lapsed_days as (

    select
        customer_id,
        operating_date,
        coalesce(amounts.line_item, cast(substr(lapsed.column_number, 1, 4) as integer)) as line_item,
        amounts.amount,
        file,
        lapsed.message
    from {{ ref('pjm_msrs', 'chk_other_downloads') }} as downloads
    semi join {{ ref('pjm_msrs', 'chk_row_days') }} using (file, customer_id, operating_date)
    inner join layouts using (file)
    inner join lapsed using (layout_id)
    left join {{ ref('pjm_msrs', 'chk_other_amounts') }} as amounts using (file, customer_id, operating_date)
    where
        downloads.download_rank = 1 and not downloads.is_rival and operating_date between first_date and last_date
        and coalesce(amounts.counts and amounts.amount <> 0, true)
    qualify row_number() over (partition by file, customer_id, operating_date, column_position order by message) = 1

),

-- What PJM's rows have beyond ours, and is in no finding. A row that lacks our figure is held to its own operands.
passed as (

    select
        {{ line }},
        pjm_amount - case when status = 'not_checked' then recomputed_amount else our_amount end as amount
    from {{ ref('pjm_msrs', 'chk_row_amounts') }}
    inner join {{ ref('pjm_msrs', 'chk_report_rows') }} using ({{ row }})
    union all
    select
        {{ line }},
        -amount as amount
    from {{ ref('pjm_msrs', 'chk_row_findings') }}
    union all
    select
        {{ line }},
        amount
    from {{ ref('pjm_msrs', 'chk_line_parts') }}
    where part = 'within_tolerance' and reason = 'bill'

)

select
    'not_recomputed' as kind,
    customer_id,
    {{ month_start('faults.operating_date') }} as month,
    coalesce(amounts.line_item, faults.line_item) as line_item,
    'rows' as about,
    {{ billed_sum('coalesce(amounts.not_recomputed, faults.dollars)') }} as amount,
    min_by(faults.file, reason) as file,
    min(reason) || '. The figure that PJM printed was used, on ' || count(*) || if(count(*) = 1, ' row', ' rows')
    || case min_by(faults.fault, reason)
        when 'no_day' then '. Download it.'
        when 'shared' then '. Add "by" or "where" to the formula.'
        else '. Check by hand, or cover the case with IF.'
    end as message
from faults
left join {{ ref('pjm_msrs', 'chk_formula_amounts') }} as amounts using ({{ row }})
where coalesce(amounts.not_recomputed, faults.dollars) <> 0
group by all

union all by name
select
    'not_recomputed' as kind,
    customer_id,
    {{ month_start('operating_date') }} as month,
    line_item,
    'formula' as about,
    {{ billed_sum('amount') }} as amount,
    min_by(file, message) as file,
    min(message) as message
from lapsed_days
group by all

union all by name
select
    'large_rounding' as kind,
    {{ line }},
    {{ billed_sum('amount') }} as amount,
    'Differences that rounding could each explain add up to this much. To list them as findings, pass --tolerance 0.'
        as message
from passed
group by {{ line }}
having abs(sum(passed.amount)) > 100
