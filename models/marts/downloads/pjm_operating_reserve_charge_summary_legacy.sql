{{ printed_rows('pjm_operating_reserve_charge_summary_legacy') }}
