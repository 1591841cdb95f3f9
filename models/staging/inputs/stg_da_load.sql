{{ staged('msrs_inputs', 'da_load') }}
