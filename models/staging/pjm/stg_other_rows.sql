with source as (

    {{ raw_rows('other_rows') }}

)

select
    {{ cell('customer_id') }},
    {{ cell('date') }},
    {{ cell('period') }},
    {{ cell('version') }},
    {{ cell('cells') }},
    {{ cell('figures') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
