{{ staged('msrs_inputs', 'opres_market') }}
