{{ printed_rows('pjm_da_sync_reserve_credits') }}
