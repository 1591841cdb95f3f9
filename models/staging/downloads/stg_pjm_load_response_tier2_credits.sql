{{ staged('msrs_reports', 'pjm_load_response_tier2_credits') }}
