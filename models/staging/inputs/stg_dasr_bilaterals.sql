{{ staged('msrs_inputs', 'dasr_bilaterals') }}
