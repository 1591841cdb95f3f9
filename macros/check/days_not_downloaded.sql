{#-
    Each run of days for which an account has no download of a report. The days that need one are those from its first
    download to its last, and any in `also_needed`: a select of customer_id, report, first_date and last_date.
-#}
{% macro days_not_downloaded(also_needed=none) -%}
    {%- set covered -%}
        select
            customer_id, report, operating_date as first_date,
            {{ period_end('operating_date', 'is_monthly') }} as last_date
        from {{ ref('pjm_msrs', 'chk_downloads') }}
        where download_rank = 1
    {%- endset -%}
    select customer_id, report, min(operating_date) as first_date, max(operating_date) as last_date
    from (
        select
            *,
            {{ day_number('operating_date') }}
            - row_number() over (partition by customer_id, report order by operating_date) as run
        from (
            select customer_id, report, {{ each_day('first_date', 'last_date') }} as operating_date
            from (
                select customer_id, report, min(first_date) as first_date, max(last_date) as last_date
                from ({{ covered }}) as covered
                group by customer_id, report
                {{ 'union all ' ~ also_needed if also_needed }}
            ) as needed
            except
            select customer_id, report, {{ each_day('first_date', 'last_date') }} as operating_date
            from ({{ covered }}) as covered
        ) as lacking
    ) as runs
    group by customer_id, report, run
{%- endmacro %}
