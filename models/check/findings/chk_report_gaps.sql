{{ config(enabled=checking(), materialized='table') }}

with row_amounts as (

    select
        amounts.customer_id,
        amounts.line_item,
        checked_rows.operating_date,
        amounts.report,
        -- A row that could not be held against the inputs is still held against its own determinants.
        amounts.pjm_amount - case
            when checked_rows.status = 'not_checked' then amounts.recomputed_amount else amounts.our_amount
        end as report_gap,
        case when checked_rows.status = 'not_checked' then amounts.recomputed_amount - amounts.our_amount else 0 end
            as not_checked,
        0 as in_reports,
        checked_rows.billing_allowance
    from {{ ref('pjm_msrs', 'chk_row_amounts') }} as amounts
    inner join {{ ref('pjm_msrs', 'fct_checked_rows') }} as checked_rows
        on
            amounts.report = checked_rows.report
            and amounts.customer_id = checked_rows.customer_id
            and amounts.period_id = checked_rows.period_id
            and amounts.item_id = checked_rows.item_id

    union all
    select
        customer_id,
        line_item,
        operating_date,
        report,
        0 as report_gap,
        0 as not_checked,
        amount as in_reports,
        null as billing_allowance
    from {{ ref('pjm_msrs', 'chk_report_findings') }}

),

of_all_reports as (

    select
        row_amounts.*,
        report_lines.is_monthly,
        0 as in_sums
    from row_amounts
    inner join {{ ref('pjm_msrs', 'int_report_lines') }} as report_lines
        on row_amounts.report = report_lines.report and row_amounts.line_item = report_lines.line_item

    -- A line with no formula of its own is summed as PJM printed it, so its findings lie within our amount.
    union all
    select
        customer_id,
        line_item,
        operating_date,
        report,
        0 as report_gap,
        0 as not_checked,
        case when is_stated then amount else 0 end as in_reports,
        null as billing_allowance,
        layout = 'other_month' as is_monthly,
        case when is_stated then 0 else amount end as in_sums
    from {{ ref('pjm_msrs', 'chk_formula_findings') }}

    union all
    select
        customer_id,
        line_item,
        operating_date,
        report,
        cast(pjm_amount - our_amount as decimal(38, 12)) as report_gap,
        0 as not_checked,
        0 as in_reports,
        null as billing_allowance,
        layout = 'other_month' as is_monthly,
        0 as in_sums
    from {{ ref('pjm_msrs', 'chk_formula_lines') }}
    where is_stated

)

select
    customer_id,
    line_item,
    operating_date,
    is_monthly,
    sum(report_gap) as report_gap,
    sum(not_checked) as not_checked,
    sum(in_reports) as in_reports,
    sum(in_sums) as in_sums,
    coalesce(sum(billing_allowance), 0) as billing_allowance
from of_all_reports
group by customer_id, line_item, operating_date, is_monthly
