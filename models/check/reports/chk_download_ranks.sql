{{ config(enabled=checking(), materialized='table') }}

select downloads.* exclude (has_rows)
from {{ ref('pjm_msrs', 'chk_download_days') }} as downloads
cross join {{ ref('pjm_msrs', 'int_settings') }} as settings
where
    {{ period_end('downloads.operating_date', 'downloads.is_monthly') }} >= settings.first_date
    and downloads.operating_date <= settings.last_date
    and not exists (
        select 1 from {{ ref('pjm_msrs', 'chk_days_fetched_early') }} as early
        where {{ same(['report', 'customer_id', 'operating_date'], 'early', 'downloads') }}
    )
