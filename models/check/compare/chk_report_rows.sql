{{ config(enabled=checking()) }}

{%- set row = 'report, customer_id, period_id, item_id, item_key' %}

{%- set shared = 'layout, report, customer_id, period_id, item_id, operating_date, period' %}

with pjm_rows as (

    {% for layout in checked_layouts() -%}
        {{ layout_rows(layout, 'pjm') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}

),

our_rows as (

    select
        our_rows.*,
        downloads.file,
        downloads.version
    from {{ ref('pjm_msrs', 'chk_our_rows') }} as our_rows
    inner join {{ ref('pjm_msrs', 'chk_five_downloads') }} as downloads using (report, customer_id, operating_date)
    where downloads.download_rank = 1

),

-- Of another report, only the rows on which a formula has something to say are here.
listed as (

    select
        {{ shared }},
        '' as item_key,
        pjm_rows.customer_code,
        coalesce(pjm_rows.amount_column, our_rows.amount_column) as amount_column,
        coalesce(pjm_rows.amount, our_rows.amount) as amount,
        coalesce(pjm_rows.source_file, our_rows.file) as file,
        pjm_rows.source_line as line,
        coalesce(pjm_rows.version, our_rows.version) as version,
        pjm_rows.billing_allowance,
        pjm_rows.layout is not null as is_printed,
        our_rows.is_priced,
        case when pjm_rows.layout is null then nullif(our_rows.unpriced_mwh, 0) end as unpriced_mwh
    from pjm_rows
    full join our_rows using ({{ shared }})

    union all by name
    select distinct
        {{ shared }},
        item_key,
        file,
        case when source_row > 0 then line end as line,
        version,
        source_row > 0 as is_printed,
        true as is_priced
    from {{ ref('pjm_msrs', 'chk_formula_cells') }}
    where source_row > 0 or is_missing

),

-- What the row adds to each line item as PJM printed it, less what it adds by our figures.
stakes as (

    select
        {{ row }},
        {{ billed_sum('abs(pjm_amount - our_amount)') }} as dollars_at_stake,
        bool_or(our_amount <> 0) as has_amount
    from {{ ref('pjm_msrs', 'chk_row_amounts') }}
    group by all

),

-- A row of ours that lacks a PJM-wide figure is still missing from PJM if some amount of it is known.
judged as (

    select
        listed.*,
        coalesce(stakes.dollars_at_stake, 0) as dollars_at_stake,
        case
            when not is_printed and (is_priced or stakes.has_amount) then 'missing_from_pjm'
            when not is_priced then 'not_checked'
            when is_priced is null and {{ is_compared('listed.report', 'listed.customer_id', 'listed.operating_date') }}
                then 'missing_from_ours'
            else 'checked'
        end as status
    from listed
    left join stakes using ({{ row }})

)

select
    judged.* exclude (customer_code, amount_column, amount, is_printed, is_priced),
    {{ month_start('operating_date') }} as month,
    {{ is_other_layout('layout') }} as is_other,
    layout = 'other_month' or coalesce(layouts.period_kind = 'month', false) as is_monthly,
    coalesce(judged.customer_code, codes.customer_code) as customer_code,
    case when status <> 'not_checked' then judged.amount_column end as amount_column,
    case when status <> 'not_checked' then judged.amount end as largest_amount
from judged
left join {{ ref('pjm_msrs', 'chk_accounts') }} as codes using (customer_id)
left join {{ ref('pjm_msrs', 'int_layouts') }} as layouts using (layout)
-- With no amount and no MWh at stake, PJM rightly has no row.
where status <> 'not_checked' or is_printed or unpriced_mwh is not null
