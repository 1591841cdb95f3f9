{{ config(enabled=checking(), materialized='table') }}

with found as (

    select
        report,
        layout,
        customer_id,
        customer_code,
        period,
        period_id,
        nullif(item_id, 0) as item_id,
        line_item,
        cause,
        root_columns,
        amount,
        pjm_amount,
        our_amount,
        version as pjm_version,
        file,
        line,
        operating_date,
        operating_date as first_date,
        operating_date as last_date,
        cast(null as integer) as day_count,
        cast(null as string) as day_labels,
        false as is_against_inputs,
        0 as adjustment_count,
        cast(null as string) as item_key,
        cast(null as string) as root_names
    from {{ ref('pjm_msrs', 'chk_report_findings') }}

    union all
    select
        recomputed.report,
        recomputed.layout,
        recomputed.customer_id,
        known.customer_code,
        recomputed.period,
        recomputed.period_id,
        null as item_id,
        recomputed.line_item,
        recomputed.cause,
        recomputed.root_columns,
        recomputed.amount,
        recomputed.pjm_amount,
        recomputed.our_amount,
        recomputed.version as pjm_version,
        recomputed.file,
        recomputed.line,
        recomputed.operating_date,
        recomputed.operating_date as first_date,
        recomputed.operating_date as last_date,
        null as day_count,
        null as day_labels,
        false as is_against_inputs,
        0 as adjustment_count,
        recomputed.item_key,
        recomputed.root_names
    from {{ ref('pjm_msrs', 'chk_formula_findings') }} as recomputed
    left join {{ ref('pjm_msrs', 'dim_accounts') }} as known on recomputed.customer_id = known.customer_id

    union all
    select
        null as report,
        null as layout,
        bills.customer_id,
        known.customer_code,
        {{ date_label('bills.month') }} as period,
        {{ day_number('bills.month') }} as period_id,
        null as item_id,
        bills.line_item,
        bills.cause,
        null as root_columns,
        bills.amount,
        bills.pjm_amount,
        bills.our_amount,
        null as pjm_version,
        bills.file,
        bills.line,
        bills.month as operating_date,
        bills.first_date,
        bills.last_date,
        bills.day_count,
        bills.day_labels,
        bills.is_against_inputs,
        bills.adjustment_count,
        null as item_key,
        null as root_names
    from {{ ref('pjm_msrs', 'chk_bill_findings') }} as bills
    left join {{ ref('pjm_msrs', 'dim_accounts') }} as known on bills.customer_id = known.customer_id

),

-- Once an adjustment has paid them, the findings on a line's reports are gone, although the reports still show them.
remaining as (

    select found.* from found
    where
        found.report is null or not exists (
            select 1 from {{ ref('pjm_msrs', 'chk_line_splits') }} as splits
            where
                splits.are_findings_paid
                and splits.month = {{ month_start('found.operating_date') }}
                and {{ same(['customer_id', 'line_item'], 'splits', 'found') }}
        )

)

-- An ID is the finding's key, spelled so that a spreadsheet leaves it alone: 02* is written 02x.
select
    concat_ws(
        '-',
        coalesce({{ id_part('report') }}, 'bill'),
        cast(customer_id as string),
        substr(period, 7, 4) || substr(period, 1, 2) || substr(period, 4, 2),
        nullif({{ id_part("translate(substr(period, 12), '*:', 'x')") }}, ''),
        cast(item_id as string),
        {{ id_part('item_key') }},
        cast(line_item as string),
        nullif(cause, 'bill')
    ) as finding_id,
    *
from remaining
