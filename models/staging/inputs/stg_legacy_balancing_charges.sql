{{ staged('msrs_inputs', 'legacy_balancing_charges') }}
