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
        downloads.is_monthly
    from downloads
    where
        downloads.report in (select with_inputs.report from with_inputs)
        and not {{ is_compared('downloads.report', 'downloads.customer_id', 'downloads.operating_date') }}

    -- Another report is compared where a formula holds one of its columns to the load.
    union distinct
    select
        downloads.report,
        downloads.customer_id,
        downloads.operating_date,
        downloads.is_monthly
    from downloads
    inner join {{ ref('pjm_msrs', 'chk_formulas') }} as formulas
        on
            downloads.report = formulas.report
            and downloads.operating_date between formulas.first_date and formulas.last_date
    left join {{ ref('pjm_msrs', 'chk_load_spans') }} as loads
        on
            formulas.input_name = loads.input_name
            and downloads.customer_id = loads.customer_id
            and downloads.operating_date >= loads.first_date
            and {{ period_end('downloads.operating_date', 'downloads.is_monthly') }} <= loads.last_date
    where
        loads.customer_id is null
        and formulas.input_name in (select given.input_name from {{ ref('pjm_msrs', 'chk_load_spans') }} as given)

),

reports as (

    select
        report,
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
    string_agg(report, ' and ' order by report) as reports,
    coalesce(min(first_date), month) as first_date,
    coalesce(max(last_date), last_day(month)) as last_date
from reports
group by customer_id, month
