{{ config(materialized='table') }}

{% if checking() -%}
-- depends_on: {{ ref('pjm_msrs', 'build_info') }}

select
    estimates.* exclude (estimates.has_statement, estimates.by_the_day, estimates.billed),
    case when {{ is_credit('estimates.line_item') }} then -estimates.total else estimates.total end
        as net_total,
    {{ ledger_account_of('estimates') }} as ledger_account
from {{ ref('pjm_msrs', 'chk_estimates') }} as estimates
where not estimates.has_statement

{%- else %}{{ no_rows_of(model.columns) }}{% endif %}
