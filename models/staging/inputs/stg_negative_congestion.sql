{{ staged('msrs_inputs', 'negative_congestion') }}
