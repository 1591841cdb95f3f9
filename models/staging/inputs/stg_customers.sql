{{ staged('msrs_inputs', 'customers') }}
