{{ staged('msrs_inputs', 'registrations') }}
