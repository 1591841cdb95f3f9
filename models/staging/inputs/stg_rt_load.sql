{{ staged('msrs_inputs', 'rt_load') }}
