{{ staged('msrs_inputs', 'da_bids') }}
