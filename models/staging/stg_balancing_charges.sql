with source as (

    {{ raw_rows('balancing_charges') }}

)

select
    {{ cell('customer_id') }},
    {{ cell('date') }},
    {{ cell('rto_reliability_charge') }},
    {{ cell('east_reliability_charge') }},
    {{ cell('west_reliability_charge') }},
    {{ cell('rto_deviations_charge') }},
    {{ cell('east_deviations_charge') }},
    {{ cell('west_deviations_charge') }},
    {{ cell('bal_opres_local_constraint_charge') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
