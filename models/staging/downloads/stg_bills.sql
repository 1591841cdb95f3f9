{{ staged('msrs_run', 'bills') }}
