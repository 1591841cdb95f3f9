{{ config(materialized='table') }}

{% if checking() -%}
with earlier as ({{ run_table('earlier_acceptances') }}),

applied as (

    select
        finding_id,
        coalesce(amount, finding_amount) as amount
    from {{ ref('pjm_msrs', 'fct_notes') }}
    where decision = 'accepted' and status in ('applied', 'kept') and finding_amount is not null

)

select
    finding_id,
    coalesce(applied.amount, earlier.amount) as amount
from applied
full join earlier using (finding_id)
{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
