{{ config(materialized='table') }}

{% if checking() -%}

{%- set line = 'customer_id, month, line_item' %}

-- A statement has no days, so one that the data covers only in part cannot be split.
with parts as (

    select
        {{ line }},
        tie_out.difference as tied_difference,
        case when splits.are_findings_paid then 0 else compared.in_reports end as in_reports,
        compared.report_gap - compared.in_reports
        + case when splits.miss_kind = 'within_tolerance' then splits.miss else 0 end
        + to_tie.steps + to_tie.rounded_by_month - tie_out.computed as within_tolerance,
        case when splits.miss_kind = 'bill' then splits.miss else 0 end as in_bill,
        splits.restated,
        splits.paid_for_findings
    from {{ ref('pjm_msrs', 'fct_bill_tie_out') }} as tie_out  -- noqa: RF02
    inner join {{ ref('pjm_msrs', 'chk_lines_to_tie') }} as to_tie using ({{ line }})
    inner join {{ ref('pjm_msrs', 'chk_compared_lines') }} as compared using ({{ line }})
    inner join {{ ref('pjm_msrs', 'chk_line_splits') }} as splits using ({{ line }})
    where tie_out.status in ('checked', 'partial', 'restated') and not compared.has_gaps

)

select
    {{ line }},
    cast(in_reports + within_tolerance + in_bill as decimal(22, 2)) as difference,
    cast(in_reports as decimal(22, 2)) as in_reports,
    cast(within_tolerance as decimal(22, 2)) as within_tolerance,
    cast(in_bill as decimal(22, 2)) as in_bill,
    cast(tied_difference - in_reports - within_tolerance - in_bill as decimal(22, 2)) as set_aside,
    restated,
    paid_for_findings as paid
from parts

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
