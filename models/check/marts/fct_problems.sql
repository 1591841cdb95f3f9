{% if checking() -%}

{%- set problem = 'state, decision, report, customer_id, item_id, month, line_item, cause, root_columns' %}

with findings as (

    select
        *,
        {{ adapter.quote('columns') }} as root_columns
    from {{ ref('pjm_msrs', 'fct_findings') }}

),

-- PJM prints no row in an hour that cost nothing, so only a whole day with no such finding ends a run.
runs as (

    select
        *,
        {{ day_number('operating_date') }} - dense_rank() over (
            partition by {{ problem }}, item_key order by operating_date
        ) as run
    from findings

)

select
    {{ problem }},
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
    max(cleared_by) as cleared_by
from runs
group by {{ problem }}, item_key, run

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
