select
    mrkt_resrc_id,
    mrkt_resrc_name,
    mrkt_resrc_type,
    subzone
from {{ ref('pjm_msrs', 'stg_resources') }}
where is_usable
