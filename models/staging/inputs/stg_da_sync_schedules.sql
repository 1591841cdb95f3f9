{{ staged('msrs_inputs', 'da_sync_schedules') }}
