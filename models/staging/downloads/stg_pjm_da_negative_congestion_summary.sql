{{ staged('msrs_reports', 'pjm_da_negative_congestion_summary') }}
