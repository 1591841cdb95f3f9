-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_da_sync_input_issues') }}

select
    mrkt_resrc_id,
    mrkt_resrc_name,
    mrkt_resrc_type,
    subzone
from {{ ref('pjm_msrs', 'stg_resources') }}
where {{ is_usable('resources') }}
{%- if checking() %}
    -- A check with no inputs takes each from its latest row in the downloads.
    union all
    {{ printed_items('pjm_da_sync_reserve_credits',
        ['mrkt_resrc_name', 'mrkt_resrc_type', 'subzone']) }}
{%- endif %}
