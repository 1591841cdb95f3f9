{{ config(enabled=checking(), materialized='view') }}

select * exclude (is_other, is_rival)
from {{ ref('pjm_msrs', 'chk_downloads') }}
where not is_other and not is_rival
