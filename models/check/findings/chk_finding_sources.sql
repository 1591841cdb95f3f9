{{ config(enabled=checking(), materialized='table') }}

{%- set where = 'finding_id, report, customer_id, line_item, operating_date, first_date, last_date' %}

with findings as (

    select
        {{ where }},
        false as is_earlier
    from {{ ref('pjm_msrs', 'chk_current_findings') }}

    union all
    select
        {{ where }},
        true as is_earlier
    from ({{ run_table('earlier_findings') }}) as listed

),

-- A finding on a report's row rests on the download of its day. One on a bill rests on those of the days that it
-- concerns, and on the month's bill.
sources as (

    select
        findings.finding_id,
        findings.is_earlier,
        downloads.version_number,
        downloads.created_at as downloaded_at,
        cast(null as integer) as bill_precedence,
        cast(null as timestamp) as billed_at
    from findings
    inner join {{ ref('pjm_msrs', 'chk_download_ranks') }} as downloads
        on {{ same(['report', 'customer_id', 'operating_date'], 'findings', 'downloads') }}
    where downloads.download_rank = 1

    union all
    select
        findings.finding_id,
        findings.is_earlier,
        printed.version_number,
        printed.created_at as downloaded_at,
        null as bill_precedence,
        null as billed_at
    from findings
    inner join {{ ref('pjm_msrs', 'chk_printed_days') }} as printed
        on
            {{ same(['customer_id', 'line_item'], 'findings', 'printed') }}
            and findings.operating_date = {{ month_start('printed.operating_date') }}
    where
        findings.report is null
        and printed.download_rank = 1
        and coalesce(printed.operating_date between findings.first_date and findings.last_date, true)

    union all
    select
        findings.finding_id,
        findings.is_earlier,
        null as version_number,
        null as downloaded_at,
        bills.precedence as bill_precedence,
        bills.created_at as billed_at
    from findings
    inner join {{ ref('pjm_msrs', 'chk_bills') }} as bills
        on findings.customer_id = bills.customer_id and findings.operating_date = bills.month
    where findings.report is null and bills.stands

)

select
    finding_id,
    is_earlier,
    max(version_number) as version_number,
    max(downloaded_at) as downloaded_at,
    min(bill_precedence) as bill_precedence,
    max(billed_at) as billed_at
from sources
group by finding_id, is_earlier
