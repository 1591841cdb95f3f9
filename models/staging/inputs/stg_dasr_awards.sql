{{ staged('msrs_inputs', 'dasr_awards') }}
