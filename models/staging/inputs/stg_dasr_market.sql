{{ staged('msrs_inputs', 'dasr_market') }}
