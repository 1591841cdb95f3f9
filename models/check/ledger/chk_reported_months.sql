{{ config(enabled=checking()) }}

{%- set line = 'customer_id, month, line_item' %}
{%- set day = 'customer_id, line_item, operating_date, is_monthly' %}

with downloads as (

    select
        *,
        first_value(amount) over (partition by report, {{ day }} order by download_rank) as standing_amount,
        first_value(amount) over (partition by report, {{ day }} order by version_number, download_rank)
            as earliest_amount
    from {{ ref('pjm_msrs', 'chk_printed_days') }}

),

days as (

    select
        report,
        {{ day }},
        {{ month_start('operating_date') }} as month,
        max(standing_amount) as standing_amount,
        max(earliest_amount) as earliest_amount,
        bool_or(is_inferred) as is_inferred,
        min(created_at) as first_downloaded_at
    from downloads
    group by all

),

billed_days as (

    select
        {{ day }},
        true as is_billed
    from {{ ref('pjm_msrs', 'chk_billed_days') }}

),

printed as (

    select
        {{ line }},
        {{ billed_sum('standing_amount') }} as reported,
        {{ billed_sum('case when is_billed then 0 else standing_amount end') }} as unbilled_standing,
        {{ billed_sum('case when is_billed then 0 else earliest_amount end') }} as unbilled_earliest,
        sum(case when is_billed then 0 else {{ cents('earliest_amount') }} - {{ cents('standing_amount') }} end)
            as unbilled_restated_by_day,
        bool_or(is_inferred) as is_inferred,
        min(first_downloaded_at) as first_downloaded_at
    from days
    left join billed_days using ({{ day }})
    group by all

),

gaps as (

    select
        {{ line }},
        {{ billed_sum('in_reports + in_sums') }} as in_findings,
        {{ billed_sum('report_gap + in_sums') }} as above_ours,
        {{ billed_sum('case when is_billed then in_sums else report_gap + in_sums end') }} as not_in_tie_out
    from {{ ref('pjm_msrs', 'chk_report_gaps') }}
    left join billed_days using ({{ day }})
    group by all

),

notes as (

    select * from {{ ref('pjm_msrs', 'chk_notes') }}

),

accepted as (

    select
        {{ line }},
        sum(found.amount) as in_accepted
    from {{ ref('pjm_msrs', 'chk_row_findings') }} as found
    inner join notes using (finding_id)
    where {{ accepts('notes', 'found.amount') }}
    group by all

)

select
    {{ line }},
    reported,
    {%- for name in ['unbilled_earliest', 'unbilled_restated_by_day', 'in_findings', 'above_ours', 'in_accepted'] %}
        coalesce({{ name }}, 0) as {{ name }},
    {%- endfor %}
    coalesce(unbilled_standing, 0) - coalesce(not_in_tie_out, 0) as unbilled_ours,
    coalesce(printed.unbilled_earliest - unbilled_standing, 0) as unbilled_restated,
    coalesce(is_inferred, true) as is_inferred,
    first_downloaded_at
from printed
full join gaps using ({{ line }})
left join accepted using ({{ line }})
