{{ staged('msrs_reports', 'pjm_da_sync_reserve_credits') }}
