{{ config(enabled=checking()) }}

-- A download with no row on a day that it covers says that the amount is zero.
select
    downloads.report,
    downloads.is_monthly,
    downloads.customer_id,
    downloads.operating_date,
    report_lines.line_item,
    downloads.download_rank,
    downloads.version_number,
    downloads.created_at,
    coalesce(printed.amount, 0) as amount,
    false as is_other,
    false as is_inferred
from {{ ref('pjm_msrs', 'chk_five_downloads') }} as downloads
inner join {{ ref('pjm_msrs', 'int_report_lines') }} as report_lines on downloads.report = report_lines.report
left join {{ ref('pjm_msrs', 'int_daily_amounts') }} as printed
    on
        printed.scenario = {{ printed_scenario('downloads.download_rank') }}
        and downloads.report = printed.report
        and downloads.customer_id = printed.customer_id
        and {{ period_end('downloads.operating_date', 'downloads.is_monthly') }} = printed.operating_date
        and report_lines.line_item = printed.line_item

-- The lines of the five reports go by the Versions of those alone.
union all
select
    report,
    is_monthly,
    customer_id,
    operating_date,
    line_item,
    download_rank,
    version_number,
    created_at,
    cast(sum(amount) as decimal(38, 12)) as amount,
    true as is_other,
    not bool_and(is_stated) as is_inferred
from {{ ref('pjm_msrs', 'chk_other_amounts') }}
where
    counts
    and line_item not in (
        select report_lines.line_item from {{ ref('pjm_msrs', 'int_report_lines') }} as report_lines
        where {{ is_checked('report_lines.report') }}
    )
group by report, is_monthly, customer_id, operating_date, line_item, download_rank, version_number, created_at
