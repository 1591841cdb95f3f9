{{ staged('msrs_reports', 'pjm_dasr_summary') }}
