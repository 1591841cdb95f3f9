with source as (

    {{ raw_rows('pjm_operating_reserve_charge_summary_legacy') }}

)

select
    {{ cell('customer_id') }},
    {{ cell('customer_code') }},
    {{ cell('date') }},
    {{ cell('total_pjm_da_opres_credit') }},
    {{ cell('da_load') }},
    {{ cell('da_opres_exports') }},
    {{ cell('total_pjm_da_load_plus_exports') }},
    {{ cell('da_opres_charge') }},
    {{ cell('total_pjm_bal_opres_credit') }},
    {{ cell('generator_deviation') }},
    {{ cell('injection_deviation') }},
    {{ cell('withdrawal_deviation') }},
    {{ cell('total_pjm_deviations') }},
    {{ cell('bal_opres_charge') }},
    {{ cell('bal_opres_local_constraint_charge') }},
    {{ cell('version') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
