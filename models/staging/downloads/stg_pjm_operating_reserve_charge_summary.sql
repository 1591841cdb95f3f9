{{ staged('msrs_reports', 'pjm_operating_reserve_charge_summary') }}
