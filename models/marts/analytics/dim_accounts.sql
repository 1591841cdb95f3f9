select
    customer_id,
    customer_code
from {{ ref('pjm_msrs', 'stg_customers') }}
where is_usable
