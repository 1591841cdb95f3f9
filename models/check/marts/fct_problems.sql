{% if checking() -%}
select
    state,
    decision,
    report,
    customer_id,
    item_id,
    month,
    line_item,
    cause,
    {{ adapter.quote('columns') }} as root_columns,
    max(layout) as layout,
    max(customer_code) as customer_code,
    cast(count(*) as integer) as finding_count,
    cast(sum(amount) as decimal(38, 2)) as amount,
    cast(sum(earlier_amount) as decimal(38, 2)) as earlier_amount,
    min_by(period, period_id) as first_period,
    min(first_date) as first_date,
    max(last_date) as last_date,
    max(day_count) as day_count,
    bool_or(is_against_inputs) as is_against_inputs,
    min(first_seen) as first_seen,
    item_key,
    max(root_names) as root_names,
    max(cleared_by) as cleared_by,
    problem_id
from {{ ref('pjm_msrs', 'fct_findings') }}
group by all
{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
