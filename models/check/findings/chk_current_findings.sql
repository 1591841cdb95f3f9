{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}

with of_bills as (

    select
        found.*,
        codes.customer_code,
        month as operating_date,
        {{ date_label('month') }} as period,
        {{ day_number('month') }} as period_id,
        cast(null as string) as report,
        cast(null as bigint) as item_id,
        cast(null as string) as item_key
    from {{ ref('pjm_msrs', 'chk_bill_findings') }} as found
    left join {{ ref('pjm_msrs', 'chk_accounts') }} as codes using (customer_id)

),

paid as (

    select * from {{ ref('pjm_msrs', 'chk_line_splits') }}
    where are_findings_paid

)

select
    {{ finding_id() }} as finding_id,
    *
from of_bills

-- Once an adjustment has paid them, the findings on a line's reports are gone, although the reports still show them.
union all by name
select
    * exclude (is_monthly, is_stated),
    operating_date as first_date,
    operating_date as last_date,
    false as is_against_inputs,
    0 as adjustment_count
from {{ ref('pjm_msrs', 'chk_row_findings') }}
anti join paid using ({{ line }})
