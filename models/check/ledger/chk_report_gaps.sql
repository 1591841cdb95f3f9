{{ config(enabled=checking()) }}

{%- set row = 'report, customer_id, period_id, item_id, item_key' %}
{%- set day = 'customer_id, line_item, operating_date, is_monthly' %}

with amounts as (

    -- A row that could not be held against the inputs is still held against its own determinants.
    select
        {{ day }},
        pjm_amount - case when status = 'not_checked' then recomputed_amount else our_amount end as report_gap,
        case when status = 'not_checked' then recomputed_amount - our_amount end as not_checked,
        billing_allowance
    from {{ ref('pjm_msrs', 'chk_row_amounts') }}
    inner join {{ ref('pjm_msrs', 'chk_report_rows') }} using ({{ row }})
    where is_stated

    -- A line with no formula of its own is summed as PJM printed it, so its findings lie within our amount.
    union all by name
    select
        {{ day }},
        case when is_stated then amount end as in_reports,
        case when not is_stated then amount end as in_sums
    from {{ ref('pjm_msrs', 'chk_row_findings') }}

)

select
    {{ day }},
    {%- for name in ['report_gap', 'not_checked', 'in_reports', 'in_sums', 'billing_allowance'] %}
        coalesce(sum({{ name }}), 0) as {{ name }},
    {%- endfor %}
    {{ month_start('operating_date') }} as month
from amounts
group by all
