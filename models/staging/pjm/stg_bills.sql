with source as (

    {{ raw_rows('bills') }}

)

select
    {{ cell('customer_id') }},
    {{ cell('month') }},
    {{ cell('line_item') }},
    {{ cell('amount') }},
    {{ cell('adjusted_on') }},
    {{ cell('occurrence') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
