{{ config(materialized='table') }}

with settings as (

    select * from {{ ref('pjm_msrs', 'build_info') }}

),

covered_days as (

    select * from {{ ref('pjm_msrs', 'int_downloads') }}
    where download_rank = 1

),

customers as (

    select * from {{ ref('pjm_msrs', 'dim_accounts') }}

),

{% for name, side in [('pjm_rows', 'pjm'), ('own_rows', 'inputs')] -%}
    {{ name }} as (

        {% for layout in report_layouts() -%}
            {{ layout_rows(layout, side) }}
            {{ 'union all' if not loop.last }}
        {% endfor %}

    ),

{% endfor -%}

ours as (

    select
        own_rows.*,
        covered_days.file
    from own_rows
    inner join covered_days
        on
            own_rows.report = covered_days.report
            and own_rows.customer_id = covered_days.customer_id
            and own_rows.operating_date = covered_days.operating_date

),

paired as (

    select
        {% for name in [
            'layout', 'report', 'customer_id', 'period_id', 'item_id', 'operating_date', 'period', 'amount_column'
        ] -%}
            coalesce(pjm_rows.{{ name }}, ours.{{ name }}) as {{ name }},
        {% endfor -%}
        pjm_rows.customer_code,
        coalesce(pjm_rows.amount, ours.amount) as amount,
        coalesce(pjm_rows.source_file, ours.file) as file,
        pjm_rows.source_line as line,
        case
            when not ours.has_totals then 'not_checked'
            when pjm_rows.layout is null then 'missing_from_pjm'
            when ours.layout is null and settings.has_inputs then 'missing_from_ours'
            else 'checked'
        end as status
    from pjm_rows
    full join ours
        on
            pjm_rows.layout = ours.layout
            and pjm_rows.customer_id = ours.customer_id
            and pjm_rows.period_id = ours.period_id
            and pjm_rows.item_id = ours.item_id
    cross join settings

),

-- What the row adds to each line item as PJM printed it, less what it adds by our figures.
line_differences as (

    select
        amounts.report,
        amounts.customer_id,
        amounts.period_id,
        amounts.item_id,
        sum(case when amounts.origin = 'pjm' then amounts.amount else -amounts.amount end) as difference
    from {{ ref('pjm_msrs', 'int_billed_amounts') }} as amounts
    cross join settings
    where
        amounts.origin in ('pjm', {{ our_origin('settings') }})
        and amounts.customer_id in (select covered_days.customer_id from covered_days)
    group by amounts.report, amounts.customer_id, amounts.period_id, amounts.item_id, amounts.line_item

),

stakes as (

    select
        report,
        customer_id,
        period_id,
        item_id,
        {{ billed_sum('abs(difference)') }} as dollars_at_stake
    from line_differences
    group by report, customer_id, period_id, item_id

)

select
    paired.layout,
    paired.report,
    paired.customer_id,
    paired.period_id,
    paired.item_id,
    paired.operating_date,
    paired.period,
    paired.status,
    paired.file,
    paired.line,
    coalesce(paired.customer_code, customers.customer_code) as customer_code,
    case when paired.status <> 'not_checked' then paired.amount_column end as amount_column,
    case when paired.status <> 'not_checked' then paired.amount end as largest_amount,
    coalesce(stakes.dollars_at_stake, 0) as dollars_at_stake
from paired
left join customers on paired.customer_id = customers.customer_id
left join stakes
    on
        paired.report = stakes.report
        and paired.customer_id = stakes.customer_id
        and paired.period_id = stakes.period_id
        and paired.item_id = stakes.item_id
