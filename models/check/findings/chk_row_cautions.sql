{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}
{%- set row = 'report, customer_id, period_id, item_id, item_key' %}

with faults as (

    select
        {{ row }},
        min(
            file || ', line ' || line || ': Column ' || column_number || ' cannot be recomputed, since ' || case fault
                when 'blank_operand' then 'an operand is blank or not a number'
                when 'zero_divisor' then 'a divisor is zero'
                else 'the result is too large'
            end
        ) as reason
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
    {{ month_start('operating_date') }} as month,
    line_item,
    'rows' as about,
    {{ billed_sum('not_recomputed') }} as amount,
    min_by(file, reason) as file,
    min(reason) || '. The figure that PJM printed was used, on ' || count(*) || if(count(*) = 1, ' row', ' rows')
    || '. Check by hand, or cover the case with IF.' as message
from {{ ref('pjm_msrs', 'chk_formula_amounts') }}
inner join faults using ({{ row }})
where not_recomputed <> 0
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
from (
    select
        amounts.*,
        lapsed.message
    from {{ ref('pjm_msrs', 'chk_other_amounts') }} as amounts
    inner join layouts using (file)
    inner join lapsed using (layout_id)
    where download_rank = 1 and counts and amount <> 0 and operating_date between first_date and last_date
    qualify row_number() over (partition by file, customer_id, operating_date, column_position order by message) = 1

)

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
