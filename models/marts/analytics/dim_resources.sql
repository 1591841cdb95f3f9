-- depends_on: {{ ref('pjm_msrs', 'int_run_input_issues') }}
-- depends_on: {{ ref('pjm_msrs', 'int_da_sync_input_issues') }}

select
    mrkt_resrc_id,
    mrkt_resrc_name,
    mrkt_resrc_type,
    subzone
from ({{ usable('resources') }}) as resources
