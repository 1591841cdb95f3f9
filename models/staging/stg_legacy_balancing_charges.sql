with source as (

    {{ raw_rows('legacy_balancing_charges') }}

)

select
    {{ cell('customer_id') }},
    {{ cell('date') }},
    {{ cell('total_pjm_bal_opres_credit') }},
    {{ cell('generator_deviation') }},
    {{ cell('injection_deviation') }},
    {{ cell('withdrawal_deviation') }},
    {{ cell('total_pjm_deviations') }},
    {{ cell('bal_opres_charge') }},
    {{ cell('bal_opres_local_constraint_charge') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
