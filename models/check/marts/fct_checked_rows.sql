{{ config(materialized='table') }}

{% if checking() -%}

with covered_days as (

    select * from {{ ref('pjm_msrs', 'chk_downloads') }}
    where download_rank = 1

),

customers as (

    select * from {{ ref('pjm_msrs', 'dim_accounts') }}

),

pjm_rows as (

    {% for layout in checked_layouts() -%}
    {{ layout_rows(layout, 'pjm') }}
    {{ 'union all' if not loop.last }}
    {% endfor %}

),

ours as (

    select
        own_rows.*,
        covered_days.file,
        covered_days.version
    from {{ ref('pjm_msrs', 'chk_own_rows') }} as own_rows
    inner join covered_days
        on
            own_rows.report = covered_days.report
            and own_rows.customer_id = covered_days.customer_id
            and own_rows.operating_date = covered_days.operating_date

),

-- What the row adds to each line item as PJM printed it, less what it adds by our figures.
stakes as (

    select
        report,
        customer_id,
        period_id,
        item_id,
        {{ billed_sum('abs(pjm_amount - our_amount)') }} as dollars_at_stake,
        bool_or(our_amount <> 0) as has_amount
    from {{ ref('pjm_msrs', 'chk_row_amounts') }}
    group by report, customer_id, period_id, item_id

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
        coalesce(pjm_rows.version, ours.version) as version,
        pjm_rows.billing_allowance,
        pjm_rows.layout is not null as is_printed,
        ours.is_priced,
        case when pjm_rows.layout is null then nullif(ours.unpriced_mwh, 0) end as unpriced_mwh
    from pjm_rows
    full join ours
        on
            pjm_rows.layout = ours.layout
            and pjm_rows.customer_id = ours.customer_id
            and pjm_rows.period_id = ours.period_id
            and pjm_rows.item_id = ours.item_id

),

-- A row of ours that lacks a PJM-wide figure is still missing from PJM if some amount of it is known.
judged as (

    select
        paired.*,
        coalesce(stakes.dollars_at_stake, 0) as dollars_at_stake,
        case
            when not paired.is_printed and (paired.is_priced or stakes.has_amount) then 'missing_from_pjm'
            when not paired.is_priced then 'not_checked'
            when
                paired.is_priced is null
                and {{ is_compared('paired.report', 'paired.customer_id', 'paired.operating_date') }}
                then 'missing_from_ours'
            else 'checked'
        end as status
    from paired
    left join stakes
        on
            paired.report = stakes.report
            and paired.customer_id = stakes.customer_id
            and paired.period_id = stakes.period_id
            and paired.item_id = stakes.item_id

)

select
    judged.layout,
    judged.report,
    judged.customer_id,
    judged.period_id,
    judged.item_id,
    judged.operating_date,
    judged.period,
    judged.status,
    judged.file,
    judged.line,
    coalesce(judged.customer_code, customers.customer_code) as customer_code,
    case when judged.status <> 'not_checked' then judged.amount_column end as amount_column,
    case when judged.status <> 'not_checked' then judged.amount end as largest_amount,
    judged.dollars_at_stake,
    judged.version,
    judged.unpriced_mwh,
    judged.billing_allowance
from judged
left join customers on judged.customer_id = customers.customer_id
-- With no amount and no MWh at stake, PJM rightly has no row.
where judged.status <> 'not_checked' or judged.is_printed or judged.unpriced_mwh is not null

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
