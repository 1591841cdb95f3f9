{{ config(enabled=checking()) }}

with downloads as (

    select * from {{ ref('pjm_msrs', 'chk_downloads') }}
    where download_rank = 1 and not is_rival

),

-- A monthly report that sums a daily one has that one's inputs too.
with_inputs as (

    select report from {{ ref('pjm_msrs', 'chk_given_inputs') }}
    where is_given
    union distinct
    select report from {{ ref('pjm_msrs', 'chk_input_spans') }}

),

days as (

    select
        downloads.report,
        downloads.customer_id,
        downloads.operating_date,
        downloads.is_monthly,
        null as table_names
    from downloads
    where
        downloads.report in (select with_inputs.report from with_inputs)
        and not {{ is_compared('downloads.report', 'downloads.customer_id', 'downloads.operating_date') }}

    -- Another report is compared where a formula holds one of its columns to a table.
    union distinct
    select
        days.report,
        days.customer_id,
        days.operating_date,
        days.is_monthly,
        formulas.input_name as table_names
    from {{ ref('pjm_msrs', 'chk_formula_days') }} as days
    inner join {{ ref('pjm_msrs', 'chk_formulas') }} as formulas on days.comparison_line = formulas.line
    where days.gap not in ('several', 'shared', 'unpriced')

),

reports as (

    select
        report,
        ' (' || string_agg(distinct table_names, ', ' order by table_names) || ')' as table_names,
        customer_id,
        {{ month_start('operating_date') }} as month,
        min(case when not is_monthly then operating_date end) as first_date,
        max(case when not is_monthly then operating_date end) as last_date
    from days
    group by all

)

select
    customer_id,
    month,
    string_agg(concat(report, table_names), ' and ' order by report) as reports,
    coalesce(min(first_date), month) as first_date,
    coalesce(max(last_date), last_day(month)) as last_date
from reports
group by customer_id, month
