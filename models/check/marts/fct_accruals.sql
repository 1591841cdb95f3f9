{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

with ledger as ({{ usable('ledger') }})

select
    estimates.* exclude (has_statement, billed),
    case when {{ is_credit('estimates.line_item') }} then -estimates.total else estimates.total end
        as net_total,
    ledger.ledger_account
from {{ ref('pjm_msrs', 'chk_estimates') }} as estimates
left join ledger on estimates.line_item = ledger.line_item
where not estimates.has_statement

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
