{{ printed_rows('pjm_da_negative_congestion_summary') }}
