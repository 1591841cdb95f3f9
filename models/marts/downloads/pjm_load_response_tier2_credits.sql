{{ printed_rows('pjm_load_response_tier2_credits') }}
