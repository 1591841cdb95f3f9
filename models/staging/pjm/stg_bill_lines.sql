with source as (

    {{ raw_rows('bill_lines') }}

)

select
    {{ cell('section') }},
    {{ cell('line_item') }},
    {{ cell('line_item_name') }},
    {{ cell('is_adjustment') }},
    {{ cell('source_month') }},
    {{ cell('date') }},
    {{ cell('amount') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
