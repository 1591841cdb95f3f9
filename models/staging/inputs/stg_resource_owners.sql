{{ staged('msrs_inputs', 'resource_owners') }}
