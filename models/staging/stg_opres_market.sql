with source as (

    {{ raw_rows('opres_market') }}

)

select
    {{ cell('date') }},
    {{ cell('total_pjm_da_opres_credit') }},
    {{ cell('total_pjm_da_load_plus_exports') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
