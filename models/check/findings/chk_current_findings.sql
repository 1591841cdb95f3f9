{{ config(enabled=checking(), materialized='table') }}

with of_bills as (

    select
        cast(null as string) as report,
        cast(null as string) as layout,
        bills.customer_id,
        known.customer_code,
        {{ date_label('bills.month') }} as period,
        {{ day_number('bills.month') }} as period_id,
        cast(null as bigint) as item_id,
        bills.line_item,
        bills.cause,
        cast(null as string) as root_columns,
        bills.amount,
        bills.pjm_amount,
        bills.our_amount,
        cast(null as string) as pjm_version,
        bills.file,
        bills.line,
        bills.month as operating_date,
        cast(null as string) as item_key,
        cast(null as string) as root_names,
        bills.first_date,
        bills.last_date,
        bills.day_count,
        bills.day_labels,
        bills.is_against_inputs,
        bills.adjustment_count
    from {{ ref('pjm_msrs', 'chk_bill_findings') }} as bills
    left join {{ ref('pjm_msrs', 'dim_accounts') }} as known on bills.customer_id = known.customer_id

)

select
    {{ finding_id() }} as finding_id,
    *
from of_bills

-- Once an adjustment has paid them, the findings on a line's reports are gone, although the reports still show them.
union all
select
    found.*,
    found.operating_date as first_date,
    found.operating_date as last_date,
    null as day_count,
    null as day_labels,
    false as is_against_inputs,
    0 as adjustment_count
from {{ ref('pjm_msrs', 'chk_row_findings') }} as found
where
    not exists (
        select 1 from {{ ref('pjm_msrs', 'chk_line_splits') }} as splits
        where
            splits.are_findings_paid
            and splits.month = {{ month_start('found.operating_date') }}
            and {{ same(['customer_id', 'line_item'], 'splits', 'found') }}
    )
