{{ staged('msrs_inputs', 'tier2_prices') }}
