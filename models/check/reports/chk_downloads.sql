{{ config(enabled=checking()) }}

select * exclude (is_other, is_rival)
from {{ ref('pjm_msrs', 'chk_download_ranks') }}
where not is_other and not is_rival
