with source as (

    {{ raw_rows('notes') }}

)

select
    {{ cell('finding_id') }},
    {{ cell('decision') }},
    {{ cell('amount') }},
    {{ cell('note') }},
    {{ cell_faults() }} as faults,
    source.source_file,
    source.source_line,
    source.source_row
from source
