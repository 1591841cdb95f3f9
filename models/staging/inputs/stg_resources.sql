{{ staged('msrs_inputs', 'resources') }}
