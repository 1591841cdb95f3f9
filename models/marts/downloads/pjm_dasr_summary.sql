{{ printed_rows('pjm_dasr_summary') }}
