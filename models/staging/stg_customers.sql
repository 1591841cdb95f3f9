with source as (

    {{ raw_rows('customers') }}

)

select
    {{ cell('customer_id') }},
    {{ cell('customer_code') }},
    {{ cell('customer_name') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
