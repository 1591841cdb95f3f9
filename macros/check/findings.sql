{#- For each of some findings, the best download and bill that this check has for it. One on a report's row rests on
    the download of its day. One on a bill rests on those of the days that it concerns, and on the month's bill. -#}
{% macro sources_of(findings) -%}
    select
        finding_id,
        max(version_number) as version_number,
        max(downloaded_at) as downloaded_at,
        min(bill_precedence) as bill_precedence,
        max(billed_at) as billed_at
    from (
        select findings.finding_id, downloads.version_number, downloads.created_at as downloaded_at
        from {{ findings }} as findings
        inner join {{ ref('pjm_msrs', 'chk_downloads') }} as downloads using (report, customer_id, operating_date)
        where downloads.download_rank = 1

        union all by name
        select findings.finding_id, printed.version_number, printed.created_at as downloaded_at
        from {{ findings }} as findings
        inner join {{ ref('pjm_msrs', 'chk_printed_days') }} as printed using (customer_id, line_item)
        where
            findings.report is null and printed.download_rank = 1
            and findings.month = {{ month_start('printed.operating_date') }}
            and coalesce(printed.operating_date between findings.first_date and findings.last_date, true)

        union all by name
        select findings.finding_id, bills.precedence as bill_precedence, bills.created_at as billed_at
        from {{ findings }} as findings
        inner join {{ ref('pjm_msrs', 'chk_bills') }} as bills using (customer_id, month)
        where findings.report is null and bills.stands
    ) as sources
    group by finding_id
{%- endmacro %}


{#- Some findings, each with the groups that it is in.
        problem_id        PJM prints no row in an hour that cost nothing, so only a whole day with no such finding
                          ends a problem. The ID stands for all of its findings, and changes if they do.
        dispute_number    A dispute joins the runs of one problem, and has only what PJM can answer.
        follows_accepted  Each difference that this finding can follow from has been accepted. -#}
{% macro in_groups(findings) -%}
    {%- set shared = 'customer_id, month, line_item, cause, report' -%}
    {%- set problem = shared ~ ', "columns", item_id, item_key, state, decision' -%}
    select
        * exclude (run, is_for_pjm, is_source),
        hex(bit_xor(md5_number_lower(finding_id)) over (partition by {{ problem }}, run)) as problem_id,
        case when is_for_pjm then dense_rank() over (
            partition by customer_id, is_for_pjm
            order by cause = 'carried', {{ shared }}, layout, "columns", is_against_inputs
        ) end as dispute_number,
        is_outstanding and cause = 'carried' and coalesce(
            bool_and(case when is_source then not is_outstanding end) over (partition by report, period), false
        ) as follows_accepted
    from (
        select
            *,
            operating_date - cast(dense_rank() over (partition by {{ problem }} order by operating_date) as integer)
                as run,
            is_outstanding and cause <> 'not_downloaded' as is_for_pjm,
            state <> 'cleared' and cause not in ('formula', 'carried') as is_source
        from {{ findings }}
    ) as runs
{%- endmacro %}
