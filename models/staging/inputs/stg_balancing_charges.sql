{{ staged('msrs_inputs', 'balancing_charges') }}
